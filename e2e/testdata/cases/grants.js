// What a guest keeps of a node that it was handed, once the node has moved.

/** Two guests. The second has p, from a document nested in the first's, and has run a function on it. */
function handOver(prepare, ofOwner) {
  const [owner, receiver] = [attach(ofOwner), attach()];
  runtime.channel(owner, receiver);
  owner.call(() => {
    window.shared = document.body.appendChild(document.createVirtualDocument());
    shared.body.innerHTML =
      '<p class="a" title="t">text<b></b><canvas></canvas><template><i>i</i></template><style>p { top: 0 }</style></p>';
    window.p = shared.body.firstChild;
    channel.putNode(p);
  });
  receiver.run('var p = channel.getNode()');
  receiver.call(prepare);
  return [owner, receiver];
}

const moves = {
  'into the owner’s document': 'document.body.append(p)',
  'out of any tree': 'p.remove()',
  'into a tree with no document': `document.createElement('div').appendChild(p).after('secret')`,
  'with its parent': `shared.body.innerHTML = '<div></div>'; shared.body.firstChild.append(p); shared.body.textContent = ''`,
  'into a document with no window': 'document.implementation.createHTMLDocument().body.append(p)',
};

function hold() {
  const range = new Range();
  range.selectNodeContents(p);
  const rule = p.ownerDocument.styleSheets[0].cssRules[0];
  const [style, computed, { classList, dataset, attributes, childNodes }] = [p.style, getComputedStyle(p), p];
  const [attr, text, inTemplate] = [p.getAttributeNode('title'), p.firstChild, p.querySelector('template').content.firstChild];
  const [context, animation] = [p.querySelector('canvas').getContext('2d'), p.animate({ opacity: [1, 1] }, 1e5)];
  window.reads = [
    () => p.textContent,
    () => p.innerHTML,
    () => p.id,
    () => p.getAttribute('title'),
    () => style.cssText,
    () => computed.color,
    () => classList.value,
    () => dataset.k,
    () => attributes.length,
    () => childNodes.length,
    () => attr.value,
    () => text.data,
    () => inTemplate.textContent,
    () => context.font,
    () => rule.cssText,
    () => animation.effect,
  ];
  window.writes = [
    () => (style.color = 'red'),
    () => classList.add('b'),
    () => (dataset.k = 'v'),
    () => (attr.value = 'u'),
    () => (text.data = 'x'),
    () => (inTemplate.textContent = 'x'),
    () => context.fillRect(0, 0, 1, 1),
    () => (rule.style.top = '1px'),
    () => animation.pause(),
    () => attributes.removeNamedItem('title'),
  ];
  window.allowed = (uses) =>
    uses
      .filter((use) => {
        try {
          return use() !== null;
        } catch {
          return false;
        }
      })
      .map(String);
  window.heard = [];
  new MutationObserver((records) => heard.push(...records)).observe(p, { attributes: true, childList: true, subtree: true });
  new ResizeObserver((entries) => heard.push(...entries)).observe(p);
}

const cases = {
  'a node that has not moved grants all that it leads to'() {
    const [, receiver] = handOver(hold);
    equal(
      receiver.call(() => [allowed(reads).length, allowed(writes).length]),
      [16, 10],
    );
  },

  'a guest keeps what it takes out itself, and the other loses it'() {
    const [owner, receiver] = handOver(() => p.remove());
    equal([receiver.run('p.firstChild.data'), owner.run('p.textContent')], ['text', null]);
  },

  'an event at a shared node leads to no object of its maker’s, nor to its window'() {
    const [owner, receiver] = handOver(() => p.addEventListener('x', (event) => (window.heard = event)), { profile: 'app' });
    owner.call(() => {
      const event = new MessageEvent('x', { ports: [new MessageChannel().port1], source: window });
      event.ports[0].mark = 1;
      p.dispatchEvent(event);
    });
    const seen = receiver.call(() => [heard.ports instanceof Array, heard.ports[0].mark, heard.source]);
    equal(seen, [true, null, null]);
    owner.call(() => {
      const renderedBuffer = new AudioBuffer({ length: 1, sampleRate: 8000 });
      window.samples = renderedBuffer.getChannelData(0).fill(1);
      p.dispatchEvent(new OfflineAudioCompletionEvent('x', { renderedBuffer }));
    });
    const copy = receiver.call(() => {
      const samples = heard.renderedBuffer.getChannelData(0);
      return [samples[0]++, samples instanceof Float32Array, samples.buffer instanceof ArrayBuffer];
    });
    equal(
      [copy, owner.call(() => [samples[0], samples.buffer instanceof ArrayBuffer])],
      [
        [1, true, true],
        [1, true],
      ],
    );
  },

  'a node that comes back is granted again'() {
    const [owner, receiver] = handOver(() => {});
    owner.run('document.body.append(p); shared.body.append(p)');
    equal(receiver.run('p.title'), 't');
  },

  'a node that moves before it is taken is never granted'() {
    const [owner, receiver] = handOver(() => {});
    owner.run('channel.putNode(p.firstChild); p.firstChild.remove()');
    equal(receiver.run('channel.getNode()'), null);
  },

  'a range does not follow its tree into the other’s document'() {
    const [owner, receiver] = handOver(() => {
      window.range = new Range();
      window.own = document.createElement('b');
      own.textContent = 'own';
      p.append(own);
    });
    owner.run('window.taken = p.lastChild; taken.remove(); taken.textContent = "secret"');
    equal([receiver.throws('range.selectNodeContents(own)'), receiver.run('own.textContent')], ['SecurityError', null]);
  },
};

for (const [where, move] of Object.entries(moves)) {
  cases[`a node that moves ${where} is lost with all that it led to`] = async () => {
    const [owner, receiver] = handOver(hold);
    await sleep(50);
    receiver.run('heard.length = 0');
    owner.run(`${move}; p.id = 'secret'; p.append('secret'); p.style.height = '77px'`);
    await sleep(50);
    equal(
      receiver.call(() => [allowed(reads), allowed(writes), heard.length]),
      [[], [], 0],
    );
    equal(
      owner.call(() => [p.className, p.title, p.firstChild.data]),
      ['a', 't', 'text'],
    );
  };
}

export default cases;
