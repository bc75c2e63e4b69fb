// Events in and across shadow trees: paths, retargeting, phases and what is left afterwards.
const nameOf = (node) => node && (node.id || (node.host ? `#${node.host.id}` : node.nodeName) || 'window');

/** Two hosts side by side. The first has a host in its root, and shows its own child through both. */
function build(outerMode, innerMode, connected) {
  const top = stage('<div id=top><div id=a><b id=light></b></div><my-el id=b></my-el><p id=p></p></div>');
  const shade = (host, mode, innerHTML) => Object.assign(host.attachShadow({ mode }), { innerHTML });
  const outer = shade(top.firstChild, outerMode, '<span id=mid><slot id=s1></slot></span><i id=side></i>');
  const inner = shade(outer.firstChild, innerMode, '<u id=deep><slot id=s2></slot></u><input id=box type=checkbox>');
  const other = shade(top.children[1], outerMode, '<s id=far></s>');
  const lone = shade(Object.assign(document.createElement('div'), { id: 'lone' }), 'open', '<s id=lost></s>');
  const nodes = [top, outer, inner, other, lone].flatMap((tree) => [tree, ...tree.querySelectorAll('*')]);
  if (!connected) top.remove();
  return Object.fromEntries([...nodes, document.body, document, window].map((node) => [nameOf(node), node]));
}

function trace(nodes, target, event, act) {
  const [log, ending] = [[], new AbortController()];
  const hear = (e) => {
    const seen = [e.currentTarget, e.target, e.relatedTarget].map(nameOf);
    log.push([...seen, e.eventPhase, e === event, e.composed, window.event === e, e.composedPath().map(nameOf).join(' ')].join());
    act?.(e, log);
  };
  for (const node of Object.values(nodes))
    for (const capture of [true, false]) node.addEventListener(event.type, hear, { capture, signal: ending.signal });
  const result = target.dispatchEvent(event);
  ending.abort();
  const { eventPhase, cancelBubble, defaultPrevented } = event;
  const after = [event.target, event.currentTarget, event.relatedTarget].map(nameOf);
  return [log.join('\n'), result, after, eventPhase, cancelBubble, defaultPrevented, event.composedPath()];
}

for (const [outer, inner, connected] of [
  ['open', 'open', true],
  ['closed', 'open', true],
  ['open', 'closed', true],
  ['closed', 'closed', false],
]) {
  const nodes = build(outer, inner, connected);
  for (const from of ['deep', 'light', '#mid', 'side'])
    for (const composed of [true, false]) {
      const about = `${outer} ${inner} ${connected} ${from} composed ${composed}`;
      for (const bubbles of [true, false])
        record(`${about} bubbles ${bubbles}`, () => trace(nodes, nodes[from], new CustomEvent('x', { bubbles, composed })));
      for (const to of from === 'deep' ? ['deep', 'box', 'side', 'a', 'light', 'far', 'p', 'lost'] : [])
        record(`${about} related to ${to}`, () =>
          trace(nodes, nodes[from], new MouseEvent('x', { bubbles: true, composed, relatedTarget: nodes[to] })),
        );
    }
}

const nodes = build('open', 'open', true);
const crossing = (Kind = Event, more = {}) => new Kind('y', { bubbles: true, composed: true, cancelable: true, ...more });
for (const [name, act] of Object.entries({
  stopPropagation: (e) => e.stopPropagation(),
  stopImmediatePropagation: (e) => e.stopImmediatePropagation(),
  cancelBubble: (e) => (e.cancelBubble = true),
  preventDefault: (e) => e.preventDefault(),
  initEvent: (e) => e.initEvent('z', false, false),
  dispatchEvent: (e) => nodes.p.dispatchEvent(e),
})) {
  const event = crossing();
  const onHost = (e, log) =>
    e.currentTarget === nodes.a &&
    log.push(
      attempt(() => void act(e)),
      e.cancelBubble,
      e.defaultPrevented,
    );
  record(name, () => trace(nodes, nodes.deep, event, onHost));
  record(`again after ${name}`, () => [trace(nodes, nodes.side, event), trace(nodes, nodes.p, event)]);
}
record('stopped beforehand', () => trace(nodes, nodes.deep, Object.assign(crossing(), { cancelBubble: true })));
record('its own data', () => {
  class Own extends KeyboardEvent {}
  const [detail, seen] = [{}, []];
  document.addEventListener('y', (e) => seen.push(e.detail === detail, e.key, e instanceof Own, e.isTrusted));
  nodes.deep.dispatchEvent(crossing(CustomEvent, { detail }));
  nodes.deep.dispatchEvent(crossing(Own, { key: 'k' }));
  return seen;
});
record('a passive listener', () => {
  nodes.a.addEventListener('y', (e) => e.preventDefault(), { passive: true, once: true });
  return nodes.deep.dispatchEvent(crossing());
});
for (const cancel of [false, true])
  record(`a click on a checkbox, cancelled ${cancel}`, () => {
    const log = [];
    for (const node of [nodes.box, document])
      for (const type of ['click', 'input', 'change'])
        node[`on${type}`] = (e) => log.push([type, nameOf(e.target), nodes.box.checked]) && !cancel;
    nodes.box.click();
    return [log, nodes.box.checked];
  });
record('a click on what a slot shows in a label, and a form in a root', () => {
  const [host, log] = [stage('<div><b></b></div>'), []];
  const root = host.attachShadow({ mode: 'closed' });
  root.innerHTML = '<form><label><slot></slot><input type=checkbox></label><button></button></form>';
  for (const node of [root, host]) node.addEventListener('submit', (e) => log.push(node === root, e.preventDefault()));
  host.firstChild.click();
  root.querySelector('button').click();
  return [root.querySelector('input').checked, log];
});
