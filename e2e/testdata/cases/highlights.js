function mark() {
  document.body.innerHTML = '<p>words</p><style>::highlight(mine) { color: red }</style>';
  const range = new Range();
  range.selectNodeContents(document.body);
  CSS.highlights.set('mine', new Highlight(range));
}

export default {
  async 'highlights are the guest’s own, and end with its page'() {
    const [a, b] = [attach(), attach({ profile: 'app' })];
    const mine = new Highlight();
    CSS.highlights.set('mine', mine);
    await b.loadHTML('');
    a.call(mark);
    equal([b.run('CSS.highlights.size'), b.run(`CSS.highlights.delete('mine')`)], [0, false]);
    b.call(mark);
    const [, ofA, ofB] = CSS.highlights.keys();
    const isRed = (name) => getComputedStyle(a.$('p'), `::highlight(${name})`).color === 'rgb(255, 0, 0)';
    await until(() => isRed(ofA));
    equal([isRed('mine'), isRed(ofB), a.run(`CSS.highlights.has('${ofB}')`)], [false, false, false]);
    a.dispose();
    await b.loadHTML('');
    equal([[...CSS.highlights.keys()], CSS.highlights.get('mine') === mine], [['mine'], true]);
    CSS.highlights.clear();
  },
};
