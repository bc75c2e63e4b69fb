// The container's side of the reachability test.

let guest;
let realm;
let globalObject;

export async function start() {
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
    globalObject = outcome.value.guest.global;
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
  guest = attach({ trustDomain: 'all', api, urlPolicy, rootAttributes: true, onViolation() {}, onError() {} }, custom);
  window.onerror = () => true;
  await guest.load('/testdata/pages/everything.html');
  guest.run(await (await fetch('/testdata/walk.js')).text(), 'walk.js');
  guest.send('click', data());
  guest.$('p').dispatchEvent(new CustomEvent('click', { detail: { page: document, window } }));
  guest.$('p').dispatchEvent(new CustomEvent('click', { detail: data() }));
  guest.$('p').dispatchEvent(new MessageEvent('click', { data: data(), source: window }));
  guest.$('p').dispatchEvent(new ErrorEvent('click', { error: new Error('the container’s') }));
  guest.$('p').dispatchEvent(new MouseEvent('click', { view: window, relatedTarget: document.body }));
}

/** The realm's own prototypes of platform objects, and its powers. */
function realObjects() {
  const real = new Set([realm, realm.Function, realm.eval, realm.Error, realm.Compartment, realm.domita, realm.console]);
  const language = new realm.Compartment().globalThis;
  const endowed = /^(Date|Math|Intl|Float\d+Array|WeakRef|FinalizationRegistry|Temporal|SuppressedError|\w*DisposableStack)$/;
  for (const name of Object.getOwnPropertyNames(realm)) {
    const { value } = Object.getOwnPropertyDescriptor(realm, name);
    if (typeof value === 'function' && !(name in language) && !endowed.test(name)) real.add(value).add(value.prototype ?? value);
  }
  return real;
}

export async function finish() {
  await guest.wait(() => walk()).catch(() => until(() => guest.run('waited')));
  const real = realObjects();
  const isLeak = (value) => {
    for (let each = value; each; each = Object.getPrototypeOf(each)) if (each === Object.prototype || real.has(each)) return true;
    return false;
  };
  const found = [...globalObject.found];
  const leaks = found.filter(([value]) => isLeak(value)).map(([, path]) => path);
  const planted = [[], guest.root, new realm.Event('x'), realm.fetch].filter(isLeak).length;
  return { objects: found.length, leaks: leaks.slice(0, 20), planted };
}
