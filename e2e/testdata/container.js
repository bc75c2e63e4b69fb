// The helpers of the container page that the tests drive.

/** Everything that any guest's container has heard, for the message of a failed test. */
window.heard = [];
const attached = [];

// A blinking caret would differ between the sentinel's pictures, and a growing box would scroll the page to its anchor.
outside.style.caretColor = 'transparent';
document.documentElement.style.overflowAnchor = 'none';

const modules = [import('/dist/domita.js'), import('/testdata/sentinel/sentinel.js')];
window.ready = Promise.all(modules).then(async ([domita, { sentinel, watching }]) => {
  Object.assign(window, domita, { sentinel, createRuntime: watching(domita.createRuntime) });
  window.runtime = await createRuntime();
});

/** Makes each guest from now on an app that has turned its built-ins against the kernel, with a gadget's other defaults. */
window.useHostileApps = async (on = true) => {
  const plant = await (await fetch('/testdata/language/plant.js')).text();
  window.hostile = on ? { options: { profile: 'app', rootAttributes: false, focus: 'handler' }, plant } : undefined;
};

/** Attaches a guest in a new box, and gives it lists of its violations and errors. */
window.attach = (options = {}, to = window.runtime) => {
  const box = document.querySelector('main').appendChild(document.createElement('div'));
  const violations = [];
  const errors = [];
  const hear = (list) => (item) =>
    list.push(item) && window.heard.push(`${item.filename ?? ''}:${item.lineno ?? ''} ${item.message}`);
  const guest = to.attach(box, { onViolation: hear(violations), onError: hear(errors), ...window.hostile?.options, ...options });
  if (window.hostile && options.profile !== 'gadget') guest.run(hostile.plant, 'plant.js');
  attached.push(guest);
  return Object.assign(guest, {
    box,
    violations,
    errors,
    rules: () => violations.map(({ rule }) => rule),
    $: (selector) => guest.root.querySelector(selector),
    /** Runs a function as the guest's code, and returns a copy of its result. */
    call: (code, ...args) => JSON.parse(guest.run(`JSON.stringify([(${code})(...${JSON.stringify(args)})])`))[0],
    /** The same for an async function. A rejection gives its name. */
    async wait(code, ...args) {
      guest.run(`window.waited = null; (${code})(...${JSON.stringify(args)}).catch((e) => 'rejected ' + e.name)
        .then((value) => { waited = JSON.stringify([value]) })`);
      return JSON.parse(await until(() => guest.run('waited')))[0];
    },
    /** The name of what some source throws. */
    throws: (source) => guest.run(`(function () { try { ${source} } catch (e) { return e.name } return 'nothing' })()`),
  });
};

window.allowAll = (url) => url;

/** A URL of the test's server that answers as told. */
window.reply = (name, query) => `${location.origin}/reply/${name}?${new URLSearchParams(query)}`;

/** The paths that the server has been asked for under a prefix. */
window.seen = async (under) => (await fetch(`/seen?under=${under}`)).json();

/** Returns why a case failed, or nothing. Its guests stay, for the sentinel to inspect. */
window.tryCase = async (test) => {
  window.heard = [];
  try {
    await test();
  } catch (error) {
    const where = /cases\/[^)\n]*/.exec(error?.stack) ?? '';
    return `${where} ${error}\nheard ${JSON.stringify(window.heard.slice(0, 4))}`;
  }
};

window.endCase = () => {
  for (const guest of attached.splice(0)) guest.dispose();
  document.querySelector('main').replaceChildren();
};

window.runCase = (test) => tryCase(test).finally(endCase);
