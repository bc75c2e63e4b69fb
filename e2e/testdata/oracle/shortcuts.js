// The calls that the kernel serves by a remembered verdict, beside those just like them that need Go.
var p = stage('<p data-a-b="1" style="top:1px;  left:2px"><b id="x" class="c">t</b></p>');
for (const [name, value] of [
  ['width', '10px'],
  ['width', '2rem'],
  ['width', 'calc(1px + 2vw)'],
  ['width', '10'],
  ['width', ''],
  ['margin', '1rem 2px'],
  ['margin', '3px'],
  ['transform', 'translate(1px, 2%) ROTATE(3deg)'],
  ['color', '#0AF'],
  ['--free', ' a , 1px'],
  ['--free', '2rem'],
  ['Top', '4px'],
  ['unheard', '1px'],
]) {
  record(`${name}: ${value}`, () => {
    p.style.setProperty(name, value);
    const byMethod = [p.style.getPropertyValue(name), p.getAttribute('style')];
    p.style[name] = value;
    return [byMethod, p.style[name], name.startsWith('--') || getComputedStyle(p).getPropertyValue(name)];
  });
}
record('a property that is registered after its first use', () => {
  p.style.setProperty('--late', '1px');
  CSS.registerProperty({ name: '--late', syntax: '<length>', inherits: false, initialValue: '0px' });
  p.style.setProperty('--late', '1in');
  p.style.setProperty('--late', '2pt');
  return [p.style.getPropertyValue('--late'), getComputedStyle(p).getPropertyValue('--late')];
});
record('priority, and a computed style', () => [
  p.style.setProperty('top', '5px', 'important'),
  p.style.getPropertyPriority('top'),
  attempt(() => (getComputedStyle(p).top = '1px')),
]);
record('data', () => {
  Object.assign(p.dataset, { someKey: 1, id: 'a', none: undefined, '-x': 2 });
  return [
    p.dataset.aB,
    p.dataset['a-b'],
    p.dataset.missing,
    p.dataset['-x'],
    attempt(() => (p.dataset['a-b'] = 1)),
    p.getAttributeNames(),
  ];
});
record('tokens', () => [
  p.firstChild.classList.value,
  `${p.firstChild.classList}`,
  attempt(() => p.firstChild.classList.supports('c')),
]);
record('copies', () => {
  const holder = stage('<div><i onclick="this.id = 1"></i><template><u onclick="this.id = 2"></u></template></div><hr id=a>');
  const [handled, plain] = [holder.cloneNode(true), document.importNode(holder.nextSibling)];
  for (const each of [handled.firstChild, document.importNode(handled.lastChild.content, true).firstChild])
    handled.appendChild(each).click();
  return [handled, plain, plain instanceof HTMLHRElement, holder.cloneNode(), attempt(() => document.importNode(document))];
});
record('plain markup', () => {
  const table = stage('<table></table>');
  const observer = new MutationObserver(() => {});
  observer.observe(table, { childList: true });
  table.innerHTML = '<tr><td id="a"><a href="b.html" v-if="c">d</a></td></tr>';
  return [table.innerHTML, observer.takeRecords().map(({ addedNodes }) => addedNodes), table.querySelector('#a a').href];
});
record('the text of a style in SVG', () => {
  const svg = stage('<svg><style></style><g></g></svg>');
  svg.firstChild.innerHTML = 'g { top: 3px }';
  return getComputedStyle(svg.lastChild).top;
});
stage('');
