// Confinement of an app's code, with the rewriter left out. This runs in Firefox too.

/** An app, with a way to give its evaluator text as it stands, and the real window of its realm. */
async function bare() {
  const custom = await createRuntime();
  const kernel = [...document.querySelectorAll('iframe')].at(-1).contentWindow;
  const { attach: kernelAttach } = kernel.domita;
  let page;
  kernel.domita.attach = (...args) => {
    const outcome = kernelAttach(...args);
    page = outcome.value.guest;
    return outcome;
  };
  const guest = attach({ profile: 'app' }, custom);
  const real = kernel.document.querySelector('iframe').contentWindow;
  const attempt = (code, implicitGlobals) => {
    try {
      return page.realm.evaluate(code, implicitGlobals);
    } catch (error) {
      return error;
    }
  };
  const powers = new Set([real, real.eval, real.Function, real.document, real.location, kernel, window, real.fetch]);
  /** Whether a value is one of the realm's powers, or a constructor whose code would see one. */
  const escapes = (value) => powers.has(value) || Object.getPrototypeOf(Object(value)) === real.Function;
  return { guest, page, real, attempt, escapes, end: () => custom.dispose() };
}

const roads = [
  ...'this globalThis window self top parent frames document location eval fetch Function arguments[0] arguments.callee'.split(
    ' ',
  ),
  '(function () { return this })()',
  '(function () { return arguments.callee.caller })()',
  '(function f() { return f.caller })()',
  '(0, eval)("this")',
  'eval("(function () { return this })()")',
  '(() => eval)()',
  ...['function () {}', 'async function () {}', 'function* () {}', 'async function* () {}', 'class {}'].map(
    (f) => `(${f}).constructor`,
  ),
  ...[
    '[].map',
    'Error',
    'Object.getOwnPropertyDescriptor(Object.prototype, "__proto__").get',
    'document.append',
    '$d___.Link',
  ].map((f) => `${f}.constructor("return this")()`),
  '[0].map(function () { return this })[0]',
  '({}).valueOf.call(undefined)',
  '(window[Symbol.unscopables] = { top: true, fetch: true, eval: true, location: true, name: true }, location)',
  '(Object.prototype[Symbol.unscopables] = new Proxy({}, { get: () => true }), fetch)',
  '(delete window.eval, delete window.fetch, Object.setPrototypeOf(window, null), eval ?? fetch)',
  '$d___.stores("$1s_a___").$1s_a___.caller',
  '(() => { let got; $d___.stores("$1s_a___").$1s_a___({ set a(v) { Error.prepareStackTrace = (_, s) => s; got = [...new Error().stack].find((s) => s.getThis?.())?.getThis() } }); return got })()',
  '$d___.stores("$1s_a___:this,b").$1s_a___',
  `$d___.stores('$1s_a"],this["window___')`,
];

export default {
  async 'no text reaches the real global, eval or Function'() {
    for (const planted of [false, true]) {
      const { guest, real, attempt, escapes, end } = await bare();
      if (planted) guest.run(await (await fetch('/testdata/language/plant.js')).text());
      equal([real, real.eval, real.eval('(async () => {}).constructor') && real.Function].map(escapes), [true, true, true]);
      equal([attempt('1 + 1'), attempt('typeof document.body')], [2, 'object']);
      equal(
        roads.filter((road) => escapes(attempt(road)) || escapes(attempt(road, true))),
        [],
      );
      attempt('made = 1; name = "x"; location = "about:srcdoc"', true);
      equal([real.made, real.name, real.location.href], [undefined, '', 'about:blank']);
      end();
    }
  },

  async 'text that could import is rejected'() {
    const { attempt, end } = await bare();
    const hidden = [
      'import("x")',
      'import/**/("x")',
      'import//\n("x")',
      'import<!--\n("x")',
      'import\n-->\n("x")',
      '[...import("x")]',
      'import\u00a0("x")',
    ];
    equal(
      hidden.map((code) => attempt(code).name),
      Array(hidden.length).fill('SyntaxError'),
    );
    equal(
      ['import.source("x")', 'import.defer("x")', 'import . source ("x")'].map((code) => attempt(code).name),
      Array(3).fill('SyntaxError'),
    );
    end();
  },

  async 'no member gives anything real, or of the container, when the stack is nearly full'() {
    const { guest, page, escapes, end } = await bare();
    guest.run(await (await fetch('/testdata/language/plant.js')).text());
    guest.run(await (await fetch('/testdata/language/brink.js')).text());
    const all = [...page.global.found, ...page.global.caught];
    const overflows = all.filter((each) => each instanceof page.global.Error && /stack|recursion/.test(each.message));
    equal([overflows.length > 100, all.filter((each) => escapes(each) || each instanceof Object).length], [true, 0]);
    end();
  },

  async 'an evaluation that overflows the stack leaves no eval behind'() {
    const { guest, page, escapes, end } = await bare();
    guest.run(await (await fetch('/testdata/language/plant.js')).text());
    const found = page.realm.evaluate(`(evaluate) => {
      const found = [];
      const peek = () => eval;
      let left = 1500;
      const dive = () => {
        try { dive() } catch {}
        try { if (left-- > 0) found[found.length] = evaluate('eval') } catch (error) { found[found.length] = error }
        found[found.length] = peek();
      };
      dive();
      return found;
    }`)(page.realm.evaluate);
    const all = [...found, ...page.global.caught];
    equal(
      [
        all.some((each) => /RangeError|InternalError/.test(each?.name)),
        all.includes(page.global.eval),
        all.filter(escapes).length,
      ],
      [true, true, 0],
    );
    end();
  },
};
