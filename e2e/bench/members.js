// Everyday members, one at a time. The same text runs natively, in guests and behind the membrane.
// Each takes a number that is never the same twice, so that no cache of values can help.
(stage) => {
  const row = '<li class="item"><b>bold</b> and <i>plain</i></li>';
  stage.innerHTML = `<a>link</a><p>text</p><input><ul>${row.repeat(20)}</ul><div></div><div>${row}</div><img alt="">`;
  const [link, p, input, list, scratch, small, image] = stage.children;
  const listener = () => {};
  // The engine's caches are shared by all contenders, so each has numbers of its own.
  let serial = Math.floor(Math.random() * 1e7);
  let sink;
  p.addEventListener('ping', (event) => {
    sink = event.target;
  });
  const members = {
    'a.href =': (n) => (link.href = `https://example.com/page/${n}`),
    'a.href': () => link.href,
    'style.width =': (n) => (p.style.width = `${n / 64}px`),
    'style.transform =': (n) => (p.style.transform = `translate(${n}px, ${n % 97}px)`),
    'style.color =': (n) => (p.style.color = `rgb(${n % 256}, ${(n >> 8) % 256}, 7)`),
    'style.setProperty': (n) => p.style.setProperty('--offset', `${n}`),
    'style.width': () => p.style.width,
    'getComputedStyle(e).color': () => getComputedStyle(list).color,
    'new Function': (n) => new Function('a', `return a + ${n}`)(1),
    'dataset.key =': (n) => (p.dataset.key = n),
    'dataset.key': () => p.dataset.key,
    'innerHTML =': (n) => (scratch.innerHTML = `<b>${n}</b>`),
    innerHTML: () => small.innerHTML,
    'cloneNode(true)': () => small.cloneNode(true),
    'children[i]': (n) => list.children[n % 20],
    'performance.now()': () => performance.now(),
    dispatchEvent: (n) => p.dispatchEvent(new CustomEvent('ping', { bubbles: true, detail: n })),
    addEventListener: () => [image.addEventListener('click', listener), image.removeEventListener('click', listener)],
    'textContent =': (n) => (scratch.textContent = `text ${n}`),
    'className =': (n) => (image.className = `a c${n}`),
    'classList.toggle': (n) => p.classList.toggle(`c${n % 8}`),
    setAttribute: (n) => image.setAttribute('title', `title ${n}`),
    'input.value =': (n) => (input.value = `value ${n}`),
    querySelector: (n) => list.querySelector(n % 2 ? '.item > i' : 'li b'),
    'createElement, append, remove': () => scratch.appendChild(document.createElement('span')).remove(),
    getBoundingClientRect: () => list.getBoundingClientRect().top,
    closest: (n) => list.firstChild.firstChild.closest(n % 2 ? 'ul' : '.item'),
  };
  // Each member has a loop of its own, as it would in an app.
  const loops = {};
  return (name, count) => {
    if (!name) return Object.keys(members);
    loops[name] ??= new Function(
      'use',
      'from',
      'to',
      `let last; for (let n = from; n < to; n++) last = use(n); return last // ${name}`,
    );
    const start = performance.now();
    sink = loops[name](members[name], serial, serial + count);
    const time = performance.now() - start;
    serial += count;
    if (sink === undefined && !/setP|setA|remove/.test(name)) throw new Error(`${name} did not do its work`);
    return time;
  };
};
