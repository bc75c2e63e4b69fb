// The rows for plain JavaScript. Each program runs in a frame of its own, and in guests.
import { box, group, medians, text } from './timing.js';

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

export function languageRows(runtime) {
  return group('JavaScript', '≤ 1.3×, and 15% more', names, async (name) => {
    const parent = box();
    const [entries, dispose] = contenders(runtime, parent, (await text(`/bench/programs/${name}.js`)).split('// next script'));
    const times = await medians(21, entries);
    dispose();
    parent.remove();
    return times;
  });
}
