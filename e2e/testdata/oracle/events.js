var inner = stage('<div id="outer"><button id="inner" type="button">x</button></div>').firstChild;
var path = [window, document, document.body, inner.parentNode, inner];
var label = (target) => (target === window ? 'window' : (target?.nodeName ?? target));
function trace(type, event, act) {
  const log = [];
  for (const target of path) {
    for (const capture of [false, true]) {
      target.addEventListener(
        type,
        (e) => log.push(`${label(e.currentTarget)} ${e.eventPhase} ${label(e.target)}`) && act?.(e, capture),
        capture,
      );
    }
  }
  return [inner.dispatchEvent(event), log, label(event.target), event.currentTarget, event.eventPhase, event.defaultPrevented];
}
record('order', () => trace('a', new Event('a', { bubbles: true })));
record('no bubbling', () => trace('b', new Event('b')));
record('stopped at the document', () =>
  trace('c', new Event('c', { bubbles: true }), (e, capture) => !capture && e.currentTarget === document && e.stopPropagation()),
);
record('stopped at the window', () => trace('d', new Event('d', { bubbles: true }), (e) => e.stopPropagation()));
record('not cancelable', () => trace('e', new Event('e'), (e) => e.preventDefault()));
record('cancelled', () => trace('f', new Event('f', { cancelable: true }), (e) => e.preventDefault()));
record('path', () => {
  let seen;
  inner.addEventListener(
    'g',
    (e) => (seen = [e.composedPath().map(label), e.composed, e.cancelable, e.isTrusted, window.event === e]),
  );
  return [inner.dispatchEvent(new Event('g', { composed: true })), seen];
});
record('options', () => {
  let count = 0;
  const listener = {
    handleEvent() {
      count += this === listener ? 1 : 100;
    },
  };
  const controller = new AbortController();
  inner.addEventListener('h', listener);
  inner.addEventListener('h', listener);
  inner.addEventListener('h', () => (count += 10), { once: true });
  inner.addEventListener('h', () => (count += 1000), { signal: controller.signal });
  inner.dispatchEvent(new Event('h'));
  controller.abort();
  inner.removeEventListener('h', listener, true);
  inner.dispatchEvent(new Event('h'));
  return count;
});
record('handlers', () => {
  window.log = [];
  const e = document.createElement('p');
  e.innerHTML = '<a id="k" onclick="log.push(this.id, id, event.type, typeof remove); return false">x</a>';
  const copy = e.cloneNode(true).firstChild;
  const results = [e.firstChild, copy].map((a) => a.dispatchEvent(new MouseEvent('click', { cancelable: true })));
  copy.removeAttribute('onclick');
  return [results, log, typeof e.firstChild.onclick, copy.onclick];
});
record('the body’s handlers', () => [
  (document.body.onhashchange = label) === window.onhashchange,
  (document.body.onclick = label) === window.onclick,
]);
record('createEvent', () => {
  const [e, m] = [document.createEvent('HTMLEvents'), document.createEvent('MouseEvents')];
  const early = attempt(() => inner.dispatchEvent(e));
  e.initEvent('i', true, false);
  m.initMouseEvent('j', true, true, window, 2, 0, 0, 7, 8, true, false, false, false, 0, inner);
  return [
    early,
    e.type,
    e.bubbles,
    e.cancelable,
    m.clientX,
    m.ctrlKey,
    m.view === window,
    m.relatedTarget,
    inner.dispatchEvent(m),
    attempt(() => document.createEvent('Nope')),
  ];
});
record('constructors', () => {
  const detail = { node: inner };
  const key = new KeyboardEvent('k', { key: 'a', shiftKey: true });
  return [
    new CustomEvent('c', { detail }).detail === detail,
    key.key,
    key.getModifierState('Shift'),
    key instanceof UIEvent,
    new PointerEvent('p', { pointerId: 3 }).pointerId,
    new InputEvent('i', { data: 'd' }).data,
    new DragEvent('d', { dataTransfer: new DataTransfer() }).dataTransfer.types,
    attempt(() => new Event()),
  ];
});
record('subclasses', () => {
  class Bus extends EventTarget {}
  class Ping extends Event {
    answer = 42;
  }
  const bus = new Bus();
  let seen;
  bus.addEventListener('p', (e) => (seen = [e.answer, e instanceof Ping, e.target === bus]));
  return [bus.dispatchEvent(new Ping('p')), seen, bus instanceof Bus];
});
record('activation', () => {
  const form = stage(
    '<form><label>l<input type="checkbox"></label><input type="radio" name="r"><button>s</button><details><summary>m</summary></details></form>',
  );
  const log = [];
  for (const type of ['click', 'input', 'change', 'submit']) {
    form.addEventListener(
      type,
      (e) => log.push(`${type} ${e.target.tagName} ${e.defaultPrevented}`) && type === 'submit' && e.preventDefault(),
    );
  }
  for (const e of form.querySelectorAll('label, [type=radio], button, summary')) e.click();
  return [log, form.elements[0].checked, form.elements[1].checked, form.lastChild.open];
});
record('errors in listeners', () => {
  let seen;
  window.onerror = (message, _file, _line, _column, error) => (seen = [message, error.name]) && true;
  inner.addEventListener('t', () => {
    throw new RangeError('x');
  });
  return [inner.dispatchEvent(new Event('t')), seen];
});
recordLater('dialogs and popovers', async () => {
  const dialog = stage(
    '<dialog><form method="dialog"><button value="ok">x</button></form></dialog><p popover id="p">y</p><button popovertarget="p">z</button>',
  );
  const popover = dialog.nextSibling;
  const shown = () => [
    dialog.open,
    dialog.matches(':modal'),
    popover.matches(':popover-open'),
    getComputedStyle(popover).display,
  ];
  const steps = [shown(), dialog.showModal(), shown(), attempt(() => dialog.show())];
  dialog.querySelector('button').click();
  await new Promise((done) => (dialog.onclose = done));
  popover.nextSibling.click();
  return [steps, dialog.returnValue, shown(), popover.togglePopover(), shown(), dialog.outerHTML];
});
record('a load event stops at the document', () => {
  const element = stage('<p></p>');
  const heard = [];
  const hear = (event) => heard.push(`${event.currentTarget}`);
  for (const target of [window, document]) target.addEventListener('load', hear, true);
  element.dispatchEvent(new Event('load', { bubbles: true }));
  for (const target of [window, document]) target.removeEventListener('load', hear, true);
  return heard;
});
