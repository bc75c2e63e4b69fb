var plain = (entries) => entries.map((entry) => [entry.name, entry.entryType, entry.startTime, entry.duration, entry.detail]);

record('marks', () => {
  const detail = { a: [1] };
  const mark = performance.mark('b', { startTime: 20, detail });
  performance.mark('a', { startTime: 30 });
  performance.mark('a', { startTime: 10 });
  return [
    mark instanceof PerformanceEntry,
    mark.detail === detail,
    mark.detail === mark.detail,
    plain(performance.getEntriesByType('mark')),
  ];
});
record('a mark of no timeline', () => [new PerformanceMark('c', { startTime: 5 }).startTime, performance.getEntriesByName('c')]);
for (const args of [
  ['a', 'b'],
  [undefined, 'b'],
  ['navigationStart', 'a'],
  [{ start: 'a', duration: 3, detail: 1 }],
  [{ end: 'b', duration: 3 }],
  [{ start: 1, end: 4 }],
  [{}, 'b'],
  ['none'],
  ['redirectStart'],
  [{ duration: 3 }],
  [{ start: -1 }],
  [{ start: 1 }, 'b'],
  [{ start: 1, end: 2, duration: 1 }],
]) {
  record(`measure ${JSON.stringify(args)}`, () => plain([performance.measure('m', ...args)]));
}
record('a reserved name', () => performance.mark('navigationStart'));
record('a time before the origin', () => performance.mark('x', { startTime: -1 }));
record('clearing', () => {
  performance.clearMarks('a');
  performance.clearMeasures();
  return [
    plain(performance.getEntriesByName('b', 'mark')),
    performance.getEntriesByName('m'),
    attempt(() => performance.measure('m', 'a')),
  ];
});
record('timing', () => [performance.timing.navigationStart <= Date.now(), performance.navigation.type]);
record('observing nothing', () => new PerformanceObserver(() => {}).observe({}));
recordLater('an observer', async () => {
  const heard = new Promise((done) => {
    const observer = new PerformanceObserver((list, self) => done([plain(list.getEntries()), self === observer]));
    observer.observe({ type: 'mark', buffered: true });
  });
  const taker = new PerformanceObserver(() => {});
  taker.observe({ entryTypes: ['measure'] });
  performance.mark('d', { startTime: 1 });
  performance.measure('n', 'd', 'b');
  return [plain(taker.takeRecords()), taker.takeRecords(), attempt(() => taker.observe({ type: 'mark' })), await heard];
});
recordLater('only the detail is cloned', () => {
  const options = Object.create({ startTime: { valueOf: () => 4 }, start: 1, detail: new Map([[1, new Blob()]]), other() {} });
  const entries = [performance.mark('e', options), performance.measure('e', options)];
  const bad = [{ detail() {} }, 1].map((each) => attempt(() => performance.mark('e', each)));
  return [entries.map(({ startTime, detail }) => [startTime, detail instanceof Map, detail.get(1)]), bad];
});
