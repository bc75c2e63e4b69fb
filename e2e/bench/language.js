// The rows for plain JavaScript. Each program runs in a frame of its own, and in guests.

const names = ['bodies', 'trees', 'arrays', 'text', 'classes', 'calls', 'shared', 'globals'];
const settings = { app: { profile: 'app' }, 'app, limits.time': { profile: 'app', limits: { time: 60_000 } }, gadget: {} };

/** Returns, for a plain frame and each setting, a function that times the program and checks its result. */
function contenders(runtime, parent, scripts) {
  const { contentWindow: page, contentDocument: inner } = parent.appendChild(document.createElement('iframe'));
  for (const text of scripts) inner.head.append(Object.assign(inner.createElement('script'), { text }));
  const guests = Object.entries(settings).map(([name, options]) => [name, runtime.attach(parent, options)]);
  for (const [, guest] of guests) for (const text of scripts) guest.run(text);
  const right = page.run();
  const timed = (run) => () => {
    const start = performance.now();
    if (run() !== right) throw new Error(`a wrong result from ${scripts[0].split('\n')[0]}`);
    return performance.now() - start;
  };
  const entries = {
    native: timed(page.run),
    ...Object.fromEntries(guests.map(([name, guest]) => [name, timed(() => guest.run('run()'))])),
  };
  return [entries, () => guests.map(([, guest]) => guest.dispose())];
}

export function languageRows(runtime, box, medians, figures) {
  const all = [];
  const row = (name) => async () => {
    const parent = box();
    const scripts = (await (await fetch(`/bench/programs/${name}.js`)).text()).split('// next script');
    const [entries, dispose] = contenders(runtime, parent, scripts);
    all.push(await medians(21, entries));
    dispose();
    parent.remove();
    return figures(all.at(-1));
  };
  const mean = (name) => all.reduce((product, times) => product * times[name], 1) ** (1 / all.length);
  const means = () => figures(Object.fromEntries(Object.keys(all[0]).map((name) => [name, mean(name)])));
  return [
    ...names.map((name) => [`JavaScript: ${name}`, '', row(name)]),
    ['JavaScript: geometric mean', '≤ 1.3×, and 15% more', means],
  ];
}
