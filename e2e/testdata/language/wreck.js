// Guest code that destroys every built-in, and then uses the DOM with syntax alone. It leaves
// the results in window.result, and in window.touched which of the ruins anything has looked at.
(async () => {
  const { defineProperty, getPrototypeOf, ownKeys } = Reflect;
  const { Array: List, Promise: Later, TypeError: Wrong, Function: Maker, Uint8Array: Bytes, eval: evaluate } = window;
  const [listPrototype, laterPrototype, wrongPrototype] = [List.prototype, Later.prototype, Wrong.prototype];
  const classes = [
    Object,
    Function,
    Array,
    Promise,
    Error,
    Map,
    Set,
    WeakMap,
    WeakSet,
    RegExp,
    String,
    Number,
    Symbol,
    Proxy,
    ArrayBuffer,
  ];
  const hidden = [Uint8Array, Uint8Array.prototype, [].values(), function* () {}, async () => {}].map(getPrototypeOf);
  const holders = [...classes, ...classes.map(({ prototype }) => prototype ?? {}), ...hidden, Reflect, JSON, Math];
  const plan = holders.flatMap((holder) => ownKeys(holder).map((key) => ({ holder, key, name: String(key) })));
  for (const key of 'get set value writable enumerable configurable then next done length 0 1 2 name message real guest'.split(
    ' ',
  )) {
    plan.push({ holder: Object.prototype, key, name: key });
  }
  let touched = ' ';
  const seen = { __proto__: null };
  const log = (name) => {
    if (!seen[name]) touched += `${name} `;
    seen[name] = true;
  };
  for (let i = 0; i < plan.length; i++) {
    const { holder, key, name } = plan[i];
    // An await needs this one, in a plain page too.
    if (holder !== laterPrototype || key !== 'constructor')
      defineProperty(holder, key, { __proto__: null, get: () => log(name), set: () => log(`${name}=`) });
  }

  let result = '';
  const say = (value) => (result += `${value};`);
  const thrown = (task) => {
    try {
      task();
    } catch (error) {
      return error;
    }
  };
  try {
    const { body } = document;
    body.innerHTML =
      '<form name=f><input name=a value=1><select><option>x</select></form><p id=p class="a b" data-k=v onclick="window.out = id">';
    const p = document.querySelector('p');
    p.classList.add('c');
    p.style.color = 'red';
    p.dataset.more = 'w';
    p.append(document.createElement('b'), 'text');
    p.addEventListener('click', (event) => say(event.composedPath()[0] === p));
    p.click();
    say(window.out + p.outerHTML + p.childNodes[1].data + p.attributes.id.value + getComputedStyle(p).color);
    say(document.f.a.value + document.f[1][0].text + new FormData(document.f).getAll('a')[0]);
    new URLSearchParams('k=v').forEach((value, key) => void say(key + value));
    for (const key in p.dataset) say(key);
    say(getPrototypeOf(p.getAttributeNames()) === listPrototype);
    say(getPrototypeOf(thrown(() => p.appendChild(1))) === wrongPrototype);
    say(thrown(() => p.appendChild(body)).name);
    say(
      structuredClone({ a: [1] }).a[0] +
        new TextDecoder().decode(new TextEncoder().encode('é')) +
        crypto.getRandomValues(new Bytes(0))[9],
    );
    say(evaluate('var made = { n: 1 }; with (made) n++; made.n += 1') + new Maker('a', 'arguments[0] = 5; return eval("a")')(1));
    document.head.appendChild(document.createElement('script')).text = 'let shared = 7; function twice() { return 2 * shared }';
    say(window.twice());
    await new Later((done) => setTimeout(done));
    await new Later((done) => {
      new MutationObserver((records) => done(say(records[0].type))).observe(p, { __proto__: null, childList: true });
      p.textContent = '';
    });
    say((await (await fetch('/reply/json')).json()).method);
    say((await import('/reply/module?type=text/javascript&body=export default 8')).default);
  } catch (error) {
    say(`failed: ${error.message}`);
  }
  window.touched = touched;
  window.result = result;
})();
