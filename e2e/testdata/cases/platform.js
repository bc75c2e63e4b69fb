export default {
  async 'a FontFace passes the policy, is the guest’s own, and ends with it'() {
    const [a, b] = [attach({ urlPolicy: (url) => (url.includes('bad') ? null : url) }), attach()];
    const mine = new FontFace('Mine', 'local(Nothing)');
    document.fonts.add(mine);
    const load = async (source) => {
      const face = new FontFace('Mine', source);
      document.fonts.add(face);
      return (await face.load()).family;
    };
    for (const source of [
      'url(/reply/bad)',
      'local(x), url(/reply/bad)',
      'url(x)}@import "/reply/bad";{',
      'u\\72l(/reply/bad)',
    ]) {
      match(await a.wait(load, source), /^rejected/);
    }
    equal(await a.wait(load, 'url(/node_modules/@fontsource/lobster/files/lobster-latin-400-normal.woff2)'), 'Mine');
    equal([await seen('/reply/bad'), a.run('document.fonts.size'), b.run('document.fonts.size')], [[], 5, 0]);
    equal([...document.fonts].filter(({ family }) => family === 'Mine').length, 1);
    a.dispose();
    equal([...document.fonts].length, 1);
    document.fonts.delete(mine);
  },

  'a timeline holds the guest’s entries alone'() {
    const [a, b] = [attach(), attach()];
    performance.mark('container');
    a.run(`performance.mark('a'); performance.clearMarks('container')`);
    const names = (entries) => entries.map(({ name }) => name);
    const all = (guest) => names(guest.call(() => performance.getEntries()));
    equal([all(a), all(b), names(performance.getEntriesByType('mark'))], [['a'], [], ['container']]);
  },

  async 'XPath finds nothing outside, and loads nothing'() {
    const guest = attach();
    guest.run(`document.body.innerHTML = '<img src="/reply/bad" onerror="ran = 1"><video src="/reply/bad"></video>'`);
    const found = (expression) => guest.run(`document.evaluate(${JSON.stringify(expression)}, document.body).numberValue`);
    equal(['count(//*)', 'count(ancestor::*)', 'count(id("foo"))', 'count(//@*)'].map(found), [5, 1, 0, 3]);
    equal([await sleep(100), await seen('/reply/bad'), guest.run('typeof ran')], [undefined, [], 'undefined']);
  },
};
