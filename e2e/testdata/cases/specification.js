// The five examples of the specification.

const link = (text) => `document.body.innerHTML = '<p><a id="foo">${text}</a></p>'`;

export default {
  'an element found by id is the guest’s own, and its URL and markup are vetted'() {
    const uses = [];
    const urlPolicy = (url, use) => uses.push([url, use.kind, use.element, use.attribute]) && `/proxy?u=${url}`;
    const [b, a] = [attach(), attach({ baseURL: 'https://a.example/x/', urlPolicy })];
    b.run(link('Module B Link'));
    a.run(link('Module A Link'));
    equal(a.run(`var myLink = document.getElementById('foo'); myLink.href = 'foo.png'`), 'foo.png');
    a.run(`myLink.innerHTML = 'My Image<script>window.ran = true</script>'`);
    equal(uses, [['https://a.example/x/foo.png', 'link', 'a', 'href']]);
    equal(
      [a.$('a').id, a.$('a').href, a.$('a').innerHTML],
      [':foo', `${location.origin}/proxy?u=https://a.example/x/foo.png`, 'My Image'],
    );
    equal(
      a.call(() => [myLink.id, myLink.getAttribute('href'), myLink.href, window.ran]),
      ['foo', 'foo.png', 'https://a.example/x/foo.png', null],
    );
    equal([b.$('a').textContent, document.getElementById('foo').textContent], ['Module B Link', 'Container Title']);
  },

  'an orphaned subtree joins the document, and OBJECT cannot be made'() {
    const guest = attach();
    guest.run(`var myDiv = document.createElement('DIV');
      myDiv.appendChild(document.createTextNode('Hello World'));
      document.body.appendChild(myDiv);`);
    equal(guest.$('.vdoc-html___ > .vdoc-body___').innerHTML, '<div>Hello World</div>');
    equal(guest.root.host.className, 'vdoc-doc___');
    match(guest.$('body').className, /^vdoc-body___ cajaModule-\d+___$/);
    equal(guest.throws(`document.createElement('OBJECT')`), 'NotSupportedError');
    equal(guest.rules(), ['element']);
  },

  'walking up ends at the virtual document'() {
    const guest = attach();
    guest.run(link('x'));
    const walk = () => {
      const names = [];
      for (let p = document.getElementsByTagName('p')[0]; p; p = p.parentNode) names.push(p.nodeName);
      return names;
    };
    equal(guest.call(walk), ['P', 'BODY', 'HTML', '#document']);
  },

  'a node from another guest grants its virtual document'() {
    const [a, b] = [attach(), attach()];
    runtime.channel(a, b, 'channelToOtherGadget');
    a.run(`${link('A')}; channelToOtherGadget.putNode(document.querySelector('p'))`);
    b.run(`var myParagraph = channelToOtherGadget.getNode(); myParagraph.style.color = 'blue'`);
    equal(a.$('p').style.color, 'blue');
    const facts = () => {
      const other = myParagraph.ownerDocument;
      return [
        other === document,
        other.getElementById('foo').textContent,
        other.parentNode,
        other.defaultView,
        myParagraph instanceof Element,
      ];
    };
    equal(b.call(facts), [false, 'A', null, null, true]);
    equal(b.throws('channelToOtherGadget.putNode(document.body)'), 'NotAllowedError');
  },

  'a nested virtual document can be given away without what is around it'() {
    const [a, b] = [attach(), attach()];
    runtime.channel(a, b);
    a.run(`var myElement = document.body.appendChild(document.createElement('div'));
      myElement.id = 'secret';
      var myDoc = document.createVirtualDocument(myElement);
      myElement.appendChild(myDoc);
      channel.putNode(myDoc.body);`);
    equal(
      a.call(() => [myElement.firstChild === myDoc, myDoc.nodeType, myDoc.parentNode, myDoc.body.ownerDocument === myDoc]),
      [true, 9, null, true],
    );
    b.run(`var body = channel.getNode(), doc = body.ownerDocument; body.innerHTML = '<b>inner</b>'`);
    equal(a.run('myDoc.body.innerHTML'), '<b>inner</b>');
    equal(
      b.call(() => [doc.parentNode, doc.getElementById('secret'), body.closest('div'), body.offsetParent, doc.nextSibling]),
      [null, null, null, null, null],
    );
    equal(b.throws('document.body.appendChild(doc)'), 'HierarchyRequestError');
    equal(a.run('myElement.removeChild(myDoc) === myDoc && myElement.childNodes.length'), 0);
  },
};
