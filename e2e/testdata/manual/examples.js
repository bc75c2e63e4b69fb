// Runs the manual's examples, and holds each to what its page says of it.
import * as domita from 'domita';

let examples;
const slot = document.querySelector('#slot');
const json = (place) => JSON.parse(examples.find(({ Place, Language }) => Place === place && Language === 'json').Code);
const shows = (guest, text) => until(() => guest()?.run('document.body.innerText') === text);
const framed = () => shows(() => slot.querySelector('domita-frame').guest, 'Sunny');

/** What a promise of the guest's settles with: a value, or an error's fields or name. */
async function settled(guest, promise) {
  guest.run(`(${promise}).catch((error) => error.fields ?? error.name).then((value) => (window.out = JSON.stringify(value)))`);
  return JSON.parse(await until(() => guest.run('window.out')));
}

/** Each gets the constants that its example declares. */
const checks = {
  'README.md#use js': ({ guest }) => shows(() => guest, 'Sunny').then(() => equal(guest.needs().profile, 'app')),
  'README.md#use html': framed,
  'deploying.md#installing html': framed,
  'api.md#domita-frame html': framed,
  'apps.md#1-load-it js': ({ guest }) => equal(guest.needs(), json('apps.md#2-read-what-it-needs')),
  'apps.md#3-grant-what-you-agree-to js': ({ guest }) => equal(guest.run('has'), 'true,true,false'),
  'api.md#nested-documents-and-channels js': ({ from }) =>
    until(() => from.run('document.body.lastChild.body.textContent') === 'Hello'),
  'deploying.md#recipes js'() {
    const headers = {};
    routes['/domita/realm.html'](null, { setHeader: (name, value) => (headers[name] = value) }, () => (headers.next = true));
    equal(headers, { 'Content-Security-Policy': "frame-ancestors 'self'", next: true });
  },
  async 'filters.md#container-apis-and-parameter-filters js'({ guest }) {
    equal(await settled(guest, "Shop.order({ qty: 15, to: { mail: 'a@b.example' } })"), json('filters.md#failures'));
  },
  'proxy.md#the-proxy js'({ guest }) {
    guest.run("document.body.innerHTML = '<video preload=none src=/film.webm></video>'");
    match(guest.root.querySelector('video').src, /\/fetch\?url=/);
  },
  async 'trust.md#trust-domains js'({ guest }) {
    const answer = settled(guest, 'Shop.order()');
    const prompt = await until(() => document.querySelector('.domita-prompt')?.shadowRoot);
    equal(prompt.querySelector('h2').textContent, 'Allow “cafe” to order tea in your name?');
    prompt.querySelector('button:last-child').click();
    equal(await answer, 'ordered');
  },
  'trust.md#features js': ({ guest }) => equal(guest.run('[!!navigator.geolocation, !!window.open].join()'), 'true,false'),
  async 'trust.md#widgets js'({ widget, guest }) {
    equal([widget.signature, guest.run('!!navigator.geolocation')], ['privileged', true]);
    await shows(() => guest, 'Sunny');
  },
};

/** Gives the examples the names that they take for granted. */
export async function start(all) {
  examples = all;
  const app = { get: (path, handler) => (routes[path] = handler) };
  Object.assign(window, {
    createRuntime: domita.createRuntime,
    runtime: await domita.createRuntime(),
    element: slot,
    app,
    routes: {},
  });
}

async function evaluate(code) {
  const names = [...code.matchAll(/^const \[?([\w, ]+)/gm)].map(([, name]) => name);
  return import(URL.createObjectURL(new Blob([`${code}\nexport { ${names} };`], { type: 'text/javascript' })));
}

const used = new Set();

export async function run(index) {
  const { Place, Language, Code } = examples[index];
  const name = `${Place} ${Language}`;
  used.add(name);
  slot.replaceChildren(Language === 'html' ? document.createRange().createContextualFragment(Code) : '');
  const declared = Language === 'js' ? await evaluate(Code) : {};
  await checks[name]?.(declared);
  declared.runtime?.dispose();
}

/** The checks whose examples are gone. */
export const unused = () => Object.keys(checks).filter((name) => !used.has(name));
