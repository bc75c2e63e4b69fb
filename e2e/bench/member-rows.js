// The rows for single members, and for WebGL.
import createMembrane from '/build/bench/membrane.js';
import { hosts } from './apps.js';
import { box, group, medians, race, text } from './timing.js';

const expression = async (url) => (await text(url)).replace(/^\/\/.*\n/gm, '').replace(/;\s*$/, '');
const [members, scene] = await Promise.all(['/bench/members.js', '/bench/scene.js'].map(expression));
const stage = "document.body.appendChild(document.createElement('div'))";

export const behindMembrane = (source) =>
  createMembrane(window, { endowments: Object.getOwnPropertyDescriptors(window) }).evaluate(source)(box());

function canDo(work) {
  try {
    return work() >= 0;
  } catch {
    return false;
  }
}

export function memberRows(runtime) {
  const { frame, app } = hosts(runtime);
  let contenders;
  const start = () => {
    const guest = (profile) => {
      const made = runtime.attach(box(), { profile, urlPolicy: (url) => url });
      made.run(`var time = (${members})(${stage}); 0`);
      return (name, count) => made.run(`time('${name}', ${count})`);
    };
    return {
      native: new Function(`return ${members}`)()(box()),
      app: guest('app'),
      gadget: guest('gadget'),
      'near-membrane': behindMembrane(members),
    };
  };
  const member = (name) => {
    contenders ??= start();
    const able = Object.entries(contenders).filter(([who, time]) => who !== 'near-membrane' || canDo(() => time(name, 1)));
    return medians(9, Object.fromEntries(able.map(([who, time]) => [who, () => time(name, 2000)])));
  };
  const drawing = async () => {
    const pages = [await frame('/testdata/blank.html'), await app('/testdata/blank.html')];
    for (const page of pages) page.run(`var draw = (${scene})(${stage}); 0`);
    const result = await race(30, { frame: () => pages[0].run('draw()'), app: () => pages[1].run('draw()') });
    for (const page of pages) page.end();
    return result;
  };
  const names = new Function(`return ${members}`)()(document.createElement('div'))();
  return [...group('2,000 of', '≤ 3×, at worst 10×', names, member), ['a WebGL frame of 2,000 draw calls', '≤ 1.3×', drawing]];
}
