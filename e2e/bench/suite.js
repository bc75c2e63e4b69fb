// The rows of the benchmark.
import { createRuntime } from '/dist/domita.js';
import { appRows } from './apps.js';
import { languageRows } from './language.js';
import { behindMembrane, memberRows } from './member-rows.js';
import { box, race, text, timed } from './timing.js';

const [work, preact] = await Promise.all([text('/bench/work.js'), text('/build/bench/preact.js')]);
const runtime = await createRuntime();

function contenders() {
  const guest = (profile) => {
    const made = runtime.attach(box(), { profile, urlPolicy: (url) => url });
    made.run(`${preact}; var time = (${work.replace(/;\s*$/, '')})(document.body.appendChild(document.createElement('div')))`);
    return (job, size) => made.run(`time('${job}', ${size})`);
  };
  const source = `(() => { ${preact}; return ${work.replace(/^\/\/.*\n/gm, '')} })()`;
  const native = new Function(`return ${source}`)()(box());
  const membrane = behindMembrane(source);
  return { native, gadget: guest('gadget'), app: guest('app'), membrane };
}

async function frame(properties, ready) {
  const element = Object.assign(document.createElement('iframe'), properties);
  await new Promise((done) => {
    ready(element, done);
    document.body.append(element);
  });
  return () => element.remove();
}

const sandboxedFrame = () =>
  frame({ sandbox: 'allow-scripts', srcdoc: '<script>parent.postMessage(1, "*")</script>' }, (_, done) =>
    addEventListener('message', done, { once: true }),
  );

let serial = 0;

function guests(count, options) {
  const parent = box();
  const all = Array.from({ length: count }, () => runtime.attach(parent, options));
  for (const guest of all) guest.run(`document.body.textContent = 'guest ${serial++}'`);
  return () => {
    for (const guest of all) guest.dispose();
    parent.remove();
  };
}

async function emptyGoThenSES() {
  const go = new Go();
  const { instance } = await WebAssembly.instantiateStreaming(fetch('/build/bench/empty.wasm'), go.importObject);
  await go.run(instance);
  return frame({ src: '/build/bench/ses.html', hidden: true }, (element, onload) => Object.assign(element, { onload }));
}

async function idleMemory(count, options) {
  const heap = async () => {
    for (let i = 0; i < 3; i++) await gc({ type: 'major', execution: 'async' });
    return performance.memory.usedJSHeapSize + runtime.memory();
  };
  const before = await heap();
  const undo = guests(count, options);
  const each = ((await heap()) - before) / count;
  undo();
  return [`${(each / 1000).toFixed(0)} kB of JS heap and wasm memory`];
}

export async function measure(only) {
  const { native, gadget, app, membrane } = contenders();
  const onNodes = (job, rounds) => () =>
    race(rounds, {
      native: () => native(job, 1000),
      gadget: () => gadget(job, 1000),
      app: () => app(job, 1000),
      'near-membrane': () => membrane(job, 1000),
    });
  const tenfold = (run, size) => () => race(9, { [size]: () => run(size), [size * 10]: () => run(size * 10) });
  const sanitizers = (job) => () =>
    race(60, {
      setHTML: () => native(job, 130_000, (target, html) => target.setHTML(html)),
      gadget: () => gadget(job, 130_000),
      app: () => app(job, 130_000),
      DOMPurify: () => native(job, 130_000, (target, html) => (target.innerHTML = DOMPurify.sanitize(html))),
      unsanitized: () => native(job, 130_000),
    });
  const rows = [
    ...appRows(runtime),
    ...memberRows(runtime),
    ['walk 1,000 siblings, 50 times', '≤ 6×', onNodes('walk', 15)],
    ['build 1,000 elements', '≤ 2×', onNodes('build', 60)],
    ['attach and lay out 1,000 elements', '≤ 1.25×', onNodes('attach', 40)],
    ['keyed Preact table', '≤ 1.3×', onNodes('table', 45)],
    ['innerHTML of 130 kB, rows with an id and classes', '≤ 1×', sanitizers('rows')],
    ['innerHTML of 130 kB, common tags and links', '≤ 1×', sanitizers('commonTags')],
    ['innerHTML of 130 kB, any tags and links', '≤ 1×', sanitizers('anyTags')],
    [
      'first script in a new guest',
      '≤ 0.1×',
      () => race(21, { 'sandboxed iframe': () => timed(sandboxedFrame), Domita: () => timed(() => guests(1)) }),
    ],
    [
      'first script in a new app',
      '≤ 0.5×',
      () =>
        race(21, { 'sandboxed iframe': () => timed(sandboxedFrame), Domita: () => timed(() => guests(1, { profile: 'app' })) }),
    ],
    [
      'createRuntime',
      '≤ 1.5×',
      () =>
        race(9, {
          'empty Go, then SES': () => timed(emptyGoThenSES),
          Domita: () => timed(async () => (await createRuntime()).dispose),
        }),
    ],
    ['memory of an idle guest', '≤ 200 kB', () => idleMemory(300)],
    ['memory of an idle app', '', () => idleMemory(60, { profile: 'app' })],
    ['ten times the nodes', '≈ 10×', tenfold((size) => gadget('attach', size), 1000)],
    ['ten times the markup', '≈ 10×', tenfold((size) => gadget('anyTags', size), 130_000)],
    ['ten times the guests', '≈ 10×', tenfold((count) => timed(() => guests(count)), 20)],
    ...languageRows(runtime),
  ];
  const results = [];
  for (const [Name, Target, run] of rows) if (new RegExp(only).test(Name)) results.push({ Name, Target, Figures: await run() });
  return results;
}
