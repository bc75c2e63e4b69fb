// The rows for whole pages. Each is loaded into a plain frame and as an app.
import { box, group, medians, text, timed } from './timing.js';

const todos = ['plain', 'jquery', 'backbone', 'react', 'vue', 'svelte', 'lit'];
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
    return { run: (code) => element.contentWindow.eval(code), end: () => element.remove() };
  }
  return { frame, app: guest('app'), gadget: guest('gadget') };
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
  const { frame, app } = hosts(runtime);
  const using = async (name) => {
    const pages = { frame: await frame(`/bench/todo/${name}.html`), app: await app(`/bench/todo/${name}.html`) };
    for (const page of Object.values(pages)) page.run(`${use}; 0`);
    const times = await medians(21, { frame: () => outcome(pages.frame, 'use()'), app: () => outcome(pages.app, 'use()') });
    for (const page of Object.values(pages)) page.end();
    return times;
  };
  const load = (host, url, shown) => () =>
    timed(async () => {
      const page = await host(url);
      if (!page.run(`document.querySelector(${shown}).offsetHeight`)) throw new Error(`${url} shows nothing`);
      return page.end;
    });
  const loading = (rounds, folder, shown) => (name) =>
    medians(rounds, { frame: load(frame, `${folder}/${name}.html`, shown), app: load(app, `${folder}/${name}.html`, shown) });
  return [
    ...group('using', '≤ 1.25×', todos, using),
    ...group('loading', '≤ 1.25×', todos, loading(15, '/bench/todo', "'.new-todo, todo-app'")),
    ...group('bundles', '≤ 1.3×', ['element-plus', 'ag-grid', 'monaco'], loading(7, '/bench/bundles', 'shown')),
  ];
}
