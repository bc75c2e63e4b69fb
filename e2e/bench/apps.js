// The rows for whole pages. Each is loaded into a plain frame and as an app.
import createMembrane from '/build/bench/membrane.js';
import { box, group, medians, text, timed } from './timing.js';

const todos = ['plain', 'jquery', 'backbone', 'react', 'vue', 'svelte', 'lit'];
const bundles = ['element-plus', 'ag-grid', 'monaco'];
const size = 'display: block; border: 0; width: 800px; height: 600px';
const use = await text('/bench/todo/use.js');

/** Each of these loads a page, and gives a way to run code in it and a way to end it. */
export function hosts(runtime) {
  const guest = (profile) => async (url) => {
    const parent = box();
    const made = runtime.attach(parent, { profile, urlPolicy: [location.origin] });
    parent.style.cssText = size;
    await made.load(url);
    return { run: (code) => made.run(code), end: () => [made.dispose(), parent.remove()] };
  };
  async function frame(src) {
    const element = Object.assign(document.createElement('iframe'), { src, style: size });
    await new Promise((onload) => document.body.append(Object.assign(element, { onload })));
    return { window: element.contentWindow, run: (code) => element.contentWindow.eval(code), end: () => element.remove() };
  }
  /** It has no loader and no document of its own, so it gets a frame with the page's markup, and the scripts in order. */
  async function membrane(url) {
    const [{ window, end }, markup] = await Promise.all([frame('/testdata/blank.html'), text(url)]);
    const { document } = window;
    document.documentElement.innerHTML = `<base href="${url}">${markup}`;
    const sheets = [...document.querySelectorAll('link')].map(
      (link) => new Promise((done) => link.addEventListener('load', done)),
    );
    const scripts = [...document.querySelectorAll('script:not([type="text/template"])')];
    const sources = await Promise.all([...scripts.map((script) => (script.src ? text(script.src) : script.text)), ...sheets]);
    const sandbox = createMembrane(window, { endowments: Object.getOwnPropertyDescriptors(window) });
    try {
      for (const source of sources.slice(0, scripts.length)) sandbox.evaluate(source);
    } catch (error) {
      end();
      throw error;
    }
    return { run: (code) => sandbox.evaluate(code), end };
  }
  return { frame, membrane, app: guest('app'), gadget: guest('gadget') };
}

/** Waits for what a promise of a page gives. No promise crosses from a guest. */
export async function outcome({ run }, code) {
  run(`window.outcome = null; (${code}).then((time) => { outcome = [time] }, (error) => { outcome = [0, String(error)] }); 0`);
  for (;;) {
    await new Promise((done) => setTimeout(done));
    const [time, error] = JSON.parse(run('JSON.stringify(outcome ?? [])'));
    if (error) throw new Error(error);
    if (time) return time;
  }
}

export function appRows(runtime) {
  const { frame, app, membrane } = hosts(runtime);
  const both = (rounds, measure, more) => medians(rounds, { frame: () => measure(frame), app: () => measure(app), ...more });
  /** The membrane joins in if it can do the work. */
  const all = async (rounds, measure) =>
    both(
      rounds,
      measure,
      await measure(membrane).then(
        () => ({ 'near-membrane': () => measure(membrane) }),
        () => ({}),
      ),
    );
  const start = async (host, name) => {
    const page = await host(`/bench/todo/${name}.html`);
    page.run(`${use}; 0`);
    return page;
  };
  const firstUse = (name) =>
    all(15, async (host) => {
      const page = await start(host, name);
      await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn, 20)));
      return outcome(page, 'use()').finally(page.end);
    });
  const longUse = async (name) => {
    const pages = new Map([
      [frame, await start(frame, name)],
      [app, await start(app, name)],
    ]);
    const times = await both(21, (host) => outcome(pages.get(host), 'use()'));
    for (const page of pages.values()) page.end();
    return times;
  };
  const loading = (rounds, folder, shown, novel) => async (name) => {
    await fetch(novel ? '/novel?on' : '/novel');
    const load = async (host) => {
      const page = await host(`${folder}/${name}.html`);
      if (page.run(`document.querySelector(${shown})?.offsetHeight`)) return page.end;
      page.end();
      throw new Error(`${name} shows nothing`);
    };
    return (novel ? all : both)(rounds, (host) => timed(() => load(host))).finally(() => fetch('/novel'));
  };
  const todo = [15, '/bench/todo', "'.new-todo, todo-app'"];
  const bundle = [7, '/bench/bundles', 'shown'];
  return [
    ...group('using a new page', '≤ 1.25×', todos, firstUse),
    ...group('using it again and again', '≤ 1.25×', todos, longUse),
    ...group('loading new files', '≤ 1.25×', todos, loading(...todo, true)),
    ...group('loading cached files', '≤ 1.25×', todos, loading(...todo, false)),
    ...group('new bundles', '≤ 1.3×', bundles, loading(...bundle, true)),
    ...group('cached bundles', '≤ 1.3×', bundles, loading(...bundle, false)),
  ];
}
