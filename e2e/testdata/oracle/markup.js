// Harmless markup gives the same tree, and reads back the same, in every context.
var samples = [
  '<p id="a" class="b c" title="&quot;&amp;&lt;">x &amp; y &lt; z&nbsp;&copy;</p>',
  '<b><i>misnested</b></i><p>one<p>two<li>item',
  '<tr><td>1<td>2</tr><col><caption>c</caption>',
  '<table>foster<tr><td>x</td></tr><style>p{}</style></table>',
  '<option value="1" selected>a<optgroup label="g"><option>b',
  '<template><td id="t"><template><a href="x">y</a></template></td></template>',
  '<textarea>\n<b>&amp;</textarea><pre>\n\nx</pre>',
  '<svg viewBox="0 0 1 1"><defs><linearGradient id="g"/></defs><title>t</title><use href="#g" xlink:href="#g"/><path fill="url(#g)" d="M0 0"/><foreignObject><p>x</p></foreignObject></svg>after',
  '<math><mi>x</mi><mfrac><mn>1</mn><mn>2</mn></mfrac></math>',
  '<!-- ko if: a < b && c > d &amp; --><!----><!--[--><!bogus>',
  '<app-root v-if="a > b" @click.prevent="go()" :class="{a: 1}" [x]="y"><my-item>x</my-item></app-root>',
  '<a href="../x?a=1&amp;b=2#c" target="_top" rel="opener">l</a><a href="#top">t</a><a name="n"></a>',
  '<label for="i">l</label><input id="i" name="q" list="l" autofocus="" accesskey="k"><output for="a b"></output>',
  '<div style="color:red;  margin : 0 auto">x</div><span style="">y</span>',
  '<script type="text/template"><p>{{a && b}}</p></script><meta name="m" content="c"><link rel="icon" href="i"><title>a &amp; b</title>',
  '<button onclick="a < b">x</button><img alt="" usemap="#m"><br/></br></p>',
  '<form><form><input></form>text & more < less',
];
var contexts = ['div', 'table', 'tbody', 'tr', 'select', 'template', 'textarea', 'form', 'style', 'x-y'];
var tree = (node) =>
  node.nodeType === 1
    ? `${node.tagName}|${node.namespaceURI.slice(-3)}|${[...node.attributes].map((a) => `${a.name}=${a.value}`)}(${[...(node.content?.childNodes ?? node.childNodes)].map(tree)})`
    : `${node.nodeName}:${node.data}`;
for (const html of samples) {
  for (const parent of [
    ...contexts.map((tag) => document.createElement(tag)),
    document.createElementNS('http://www.w3.org/2000/svg', 'g'),
  ]) {
    // In SVG these tags are foreign elements that hold markup, where a stand-in holds text.
    if (parent.tagName === 'g' && html.startsWith('<script')) continue;
    record(`${html} in ${parent.tagName}`, () => {
      parent.innerHTML = html;
      return [tree(parent), parent.innerHTML, parent.cloneNode(true).outerHTML];
    });
  }
  record(`${html} beside`, () => {
    const e = document.createElement('div').appendChild(document.createElement('i'));
    const parent = e.parentNode;
    e.insertAdjacentHTML('afterend', html);
    e.outerHTML = html;
    return parent.innerHTML;
  });
  record(
    `${html} as a page`,
    () => new DOMParser().parseFromString(`<!doctype html><body class="c">${html}`, 'text/html').documentElement.outerHTML,
  );
}
record('null', () => Object.assign(document.createElement('p'), { innerHTML: null }).innerHTML);
