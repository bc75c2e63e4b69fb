// The container's side of the reachability test.

const guests = [];
const globalObjects = [];
let realm;

/** Apps first turn their built-ins against the kernel, and what those catch is examined too. */
export async function start(profile) {
  if (profile === 'app') await useHostileApps();
  const rules = {
    'Navigator.geolocation': 'allow',
    'Navigator.clipboard': 'allow',
    'Window.Notification': 'allow',
    'Element.outerHTML': 'ask',
    'Page.data': 'ask',
  };
  const custom = await createRuntime({ trustDomains: { all: { rules } }, prompt: () => ({ allow: true, remember: 'runtime' }) });
  realm = [...document.querySelectorAll('iframe')].at(-1).contentWindow;
  // The public API gives no guest's object to the container, so the test takes the kernel's.
  const { attach: kernelAttach } = realm.domita;
  realm.domita.attach = (...args) => {
    const outcome = kernelAttach(...args);
    globalObjects.push(outcome.value.guest.global);
    return outcome;
  };
  const data = () => ({
    list: [new Date(), new Map([[/x/, new Set([new Uint8Array(1)])]]), new Error('e'), new Blob([]), new DOMException()],
  });
  const api = {
    Page: {
      data: { call: data },
      fail: { call: () => Promise.reject(new TypeError('t')) },
      bad: { params: { n: 'email' }, call() {} },
    },
  };
  const urlPolicy = (url) => {
    if (url.endsWith('/0')) throw new Error('a policy that throws');
    return url.startsWith(location.origin) ? url : null;
  };
  window.onerror = () => true;
  const options = { trustDomain: 'all', api, urlPolicy, rootAttributes: true, onViolation() {}, onError() {} };
  guests.push(attach(options, custom), attach(options, custom));
  // The same objects go to both guests, and each must get copies of its own.
  const given = data();
  for (const guest of guests) {
    await guest.load('/testdata/pages/everything.html');
    guest.run(await (await fetch('/testdata/walk.js')).text(), 'walk.js');
    guest.send('click', given);
    guest.$('p').dispatchEvent(new CustomEvent('click', { detail: { page: document, window } }));
    guest.$('p').dispatchEvent(new CustomEvent('click', { detail: given }));
    guest.$('p').dispatchEvent(new MessageEvent('click', { data: given, source: window }));
    guest.$('p').dispatchEvent(new ErrorEvent('click', { error: new Error('the container’s') }));
    guest.$('p').dispatchEvent(new MouseEvent('click', { view: window, relatedTarget: document.body }));
  }
}

/** Freezing does not stop the methods that change what is inside these. Each probe throws for any other object. */
const insides = [
  (value) => Map.prototype.has.call(value),
  (value) => Set.prototype.has.call(value),
  (value) => WeakMap.prototype.has.call(value),
  (value) => WeakSet.prototype.has.call(value),
  (value) => Date.prototype.getTime.call(value),
  (value) => Reflect.get(ArrayBuffer.prototype, 'byteLength', value),
  (value) => Reflect.get(DataView.prototype, 'buffer', value),
];

function isMutable(value) {
  const has = (probe) => {
    try {
      return (probe(value), true);
    } catch {
      return false;
    }
  };
  return !Object.isFrozen(value) || insides.some(has) || /Iterator|Generator/.test(kindOfInstance(value));
}

/** An iterator has no properties of its own, unlike the prototype that names it. */
const kindOfInstance = (value) => (Reflect.ownKeys(value).length === 0 ? Object.prototype.toString.call(value) : '');

/** The realm's own prototypes of platform objects, and its powers. */
function realObjects() {
  const real = new Set([realm, realm.Function, realm.eval, realm.Error, realm.Compartment, realm.domita, realm.console]);
  const language = new realm.Compartment().globalThis;
  const endowed = /^(Date|Math|Intl|Float\d+Array|WeakRef|FinalizationRegistry|Temporal|SuppressedError|\w*DisposableStack)$/;
  for (const { contentWindow: own } of realm.document.querySelectorAll('iframe')) {
    for (const power of [own, own.Function, own.eval, own.EventTarget.prototype, own.location, own.fetch]) real.add(power);
  }
  for (const name of Object.getOwnPropertyNames(realm)) {
    const { value } = Object.getOwnPropertyDescriptor(realm, name);
    if (typeof value === 'function' && !(name in language) && !endowed.test(name)) real.add(value).add(value.prototype ?? value);
  }
  return real;
}

export async function finish() {
  // Not through run: a guest that has called its helper at random may have spoilt its own scope.
  for (const { walk } of globalObjects) await walk();
  const real = realObjects();
  const isLeak = (value) => {
    for (let each = value; each; each = Object.getPrototypeOf(each)) if (each === Object.prototype || real.has(each)) return true;
    return false;
  };
  const [first, second] = globalObjects.map(({ found }) => found);
  const caught = globalObjects.flatMap((global) => [...(global.caught ?? [])].map((value) => [value, 'a built-in']));
  const found = [...first, ...second, ...caught];
  const common = [...first].filter(([value]) => second.has(value));
  const shared = common.filter(([value]) => isMutable(value)).map(([, path]) => path);
  const leaks = found.filter(([value]) => isLeak(value)).map(([, path]) => path);
  const planted = [[], guests[0].root, new realm.Event('x'), realm.fetch].filter(isLeak).length;
  const mutable = [{}, ...[new realm.Map(), new realm.Date(), [].values()].map(Object.freeze)].filter(isMutable).length;
  const paths = [...first.values()];
  const missed = [/Segmenter\(\)\.segment\(\)/, /\$d___\.sample\(\)/, /\.next\(\)/].filter(
    (path) => !paths.some((each) => path.test(each)),
  );
  return {
    objects: first.size,
    common: common.length,
    leaks: leaks.slice(0, 20),
    shared: shared.slice(0, 20),
    planted: planted + mutable,
    missed: missed.map(String),
  };
}
