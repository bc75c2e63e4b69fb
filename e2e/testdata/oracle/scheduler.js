var outcome = (promise) => promise.then(String, (error) => `rejects ${error.name} ${error instanceof Error}`);

recordLater('tasks run by priority, and then in order', async () => {
  const log = [];
  const controller = new TaskController({ priority: 'background' });
  const { signal } = controller;
  signal.onprioritychange = (event) => log.push([event, event.previousPriority, signal.priority]);
  const all = [
    { delay: 30 },
    { priority: 'background' },
    undefined,
    { signal },
    { priority: 'user-blocking' },
    { signal, priority: 'background' },
  ];
  const tasks = all.map((options, i) => scheduler.postTask(() => log.push(i), options));
  controller.setPriority('user-blocking');
  await Promise.all(tasks);
  return [log.filter((each) => each !== 0), signal instanceof AbortSignal, scheduler instanceof Scheduler];
});
recordLater('results and errors keep their identity', async () => {
  const value = {};
  const thrower = () => {
    throw value;
  };
  const thenable = { then: (done) => done(done instanceof Function && value) };
  const tasks = [() => value, async () => value, () => thenable, thrower].map((task) => scheduler.postTask(task).catch((e) => e));
  return (await Promise.all(tasks)).map((result) => result === value);
});
recordLater('bad arguments', () => {
  const options = [{ priority: 'a' }, { delay: -1 }, { signal: {} }, 1];
  const calls = [[], [undefined], [{}], ...options.map((each) => [() => {}, each])];
  return Promise.all(calls.map((args) => outcome(scheduler.postTask(...args))));
});
for (const Controller of [AbortController, TaskController]) {
  recordLater(`aborting by ${Controller.name}`, async () => {
    const [before, during, after] = [new Controller(), new Controller(), new Controller()];
    const never = scheduler.postTask(() => records.push(['ran']), before).catch((error) => error === before.signal.reason);
    before.abort();
    const late = async () => (await new Promise((done) => setTimeout(done)), after.abort(), 'late');
    return Promise.all([never, outcome(scheduler.postTask(() => during.abort(), during)), scheduler.postTask(late, after)]);
  });
}
recordLater('a yield keeps the priority and signal of its task', async () => {
  const log = [];
  const controller = new TaskController({ priority: 'background' });
  const task = async () => {
    for (const priority of ['background', 'user-visible']) scheduler.postTask(() => log.push(priority), { priority });
    log.push(await scheduler.yield());
    controller.abort();
    log.push(await outcome(scheduler.yield()));
  };
  await scheduler.postTask(task, controller);
  await scheduler.postTask(() => {}, { priority: 'background' });
  return log;
});
record('signals', () => [
  TaskSignal.any([], { priority: 'background' }).priority,
  TaskSignal.any([], { priority: new TaskController({ priority: 'user-blocking' }).signal }).priority,
  attempt(() => new TaskController({ priority: 'a' })),
  attempt(() => new TaskPriorityChangeEvent('a', {})),
  new TaskPriorityChangeEvent('a', { previousPriority: 'background' }).previousPriority,
]);
