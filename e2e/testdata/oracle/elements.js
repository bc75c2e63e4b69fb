// Every attribute of every HTML element's interface, written with values of each kind.
// It is strict because a write to a read-only attribute always throws in a guest.

'use strict';
var tags =
  `a abbr area audio base blockquote body br button canvas caption col data datalist del details dialog dir div dl fieldset font form h1 head
  hr html img input label legend li link map marquee menu meta meter ol optgroup option output p param pre progress script select source
  style table tbody td template textarea time title tr track ul video`.split(/\s+/);
var names =
  `abbr accept acceptCharset accessKey action align aLink alt as async autocomplete autofocus autoplay axis background bgColor border
  cellPadding cellSpacing ch charset checked chOff cite className clear color cols colSpan compact content contentEditable controls coords crossOrigin dateTime
  defaultChecked defaultSelected defaultValue defer dir dirName disabled download draggable encoding enctype face formAction formMethod formTarget frame headers
  height hidden href hreflang hspace htmlFor httpEquiv id isMap label lang link loading longDesc max maxLength media method multiple name noHref noShade noWrap
  open placeholder popover readOnly rel required rev role ariaLabel rows rowSpan rules scheme scope shape size span start summary tabIndex target text
  title type vAlign value valueType version vLink vspace width wrap`.split(/\s+/);
for (const tag of tags) {
  for (const name of names.filter((each) => each in document.createElement(tag))) {
    record(`${tag}.${name}`, () => {
      const e = document.createElement(tag);
      return [e[name], ...['post', 3, true, null, ''].map((value) => attempt(() => [(e[name] = value), e[name], e.outerHTML]))];
    });
  }
}
record('links', () => {
  const a = Object.assign(document.createElement('a'), { href: 'https://h.example:8/p?q#r' });
  a.pathname = '/z';
  return [a.protocol, a.host, a.search, a.hash, a.origin, `${a}`, document.createElement('a').protocol];
});
record('forms', () => {
  const form =
    stage(`<form name="f"><input name="a" value="1"><input type="radio" name="r" value="x"><input type="radio" name="r" value="y" checked>
    <select id="s" name="s"><option id="o">p<option selected>q</select><label for="s">l</label><input name="action" required></form>`);
  const { elements } = form;
  const select = elements.s;
  select.options[2] = new Option('z');
  select.remove(0);
  return [
    form.length,
    elements.a.value,
    elements.r.value,
    elements.r.length,
    elements.namedItem('nope'),
    document.forms.f === form,
    select.labels.length,
    select.value,
    select.options.length,
    select.form === form,
    [...new FormData(form)],
    form.checkValidity(),
    elements.action.validity.valueMissing,
  ];
});
record('tables', () => {
  const table = stage('<table></table>');
  table.insertRow().insertCell().textContent = 'x';
  table.createTHead().insertRow(0).id = 'r';
  table.createCaption();
  return [table.outerHTML, table.rows.r.rowIndex, table.tBodies.length, attempt(() => table.deleteRow(9))];
});
record('document collections', () => {
  stage('<img name="i" alt=""><a href="x">l</a><a name="n"></a>');
  document.title = ' a  b ';
  return [document.images.i.name, document.links.length, document.anchors.length, document.applets.length, document.title];
});
record('canvas', () => {
  const context = document.createElement('canvas').getContext('2d');
  Object.assign(context, { fillStyle: 'red', font: 'bold 12px serif' });
  context.fill(new Path2D('M0 0H9V9H0z'));
  const image = context.getImageData(1, 1, 1, 1);
  image.data[1] = 255;
  context.putImageData(image, 1, 1);
  return [
    context.font,
    context.getImageData(1, 1, 1, 1).data,
    image.data instanceof Uint8ClampedArray,
    context.measureText('x').width > 0,
  ];
});
record('SVG', () => {
  const svg = stage(
    '<svg width="40" height="20" viewBox="0 0 4 2" class="c"><rect width="2" height="1" transform="translate(1)"/></svg>',
  );
  const point = svg.createSVGPoint();
  point.x = 28;
  svg.className.baseVal = 'd';
  const rect = svg.firstChild;
  return [
    svg.width.baseVal.value,
    svg.viewBox.baseVal.width,
    rect.getBBox().width,
    rect.transform.baseVal.consolidate().matrix.e,
    point.matrixTransform(svg.getScreenCTM().inverse()).x,
    svg.getAttribute('class'),
    rect.ownerSVGElement === svg,
  ];
});
record('geometry', () => {
  const e = stage(
    '<div style="margin:10px;width:50px;height:20px;border:1px solid"><i style="position:absolute;left:5px;top:6px">x</i><b style="position:fixed;right:0;bottom:0;width:1px;height:1px"></b></div>',
  );
  const box = (each) =>
    ((r) => [r.left, r.top, r.width, each.offsetLeft, each.offsetTop, each.offsetParent?.tagName])(each.getBoundingClientRect());
  return [
    [e, ...e.children].map(box),
    innerWidth,
    innerHeight,
    document.documentElement.clientWidth,
    document.elementFromPoint(40, 20) === e,
  ];
});
