// The list form of urlPolicy.

/** Which of some URLs a guest's links keep. A link makes no request. */
function allowed(urlPolicy, urls) {
  const guest = attach({ urlPolicy });
  guest.call((urls) => {
    for (const href of urls) document.body.append(Object.assign(document.createElement('a'), { href }));
  }, urls);
  const links = guest.root.querySelectorAll('a');
  return urls.filter((_, i) => links[i].hasAttribute('href'));
}

const only = (list, good, bad) => equal(allowed(list, [...good, ...bad]), good);
const under = (...paths) => paths.map((path) => `https://cdn.example${path}`);

export default {
  'a prefix matches whole segments'() {
    const bad = under('/library', '/lib.js', '/LIB/a', '/', '//lib/a', '/a?/lib/');
    only(under('/lib'), under('/lib', '/lib?a', '/lib#a', '/lib/', '/lib/a/b?%2f'), bad);
    only(under('/lib/'), under('/lib/', '/lib/a'), [...bad, ...under('/lib')]);
  },

  'no path leads out of a prefix'() {
    const ways = '../a %2e%2E/a ..\\a ..%2Fa ..%5ca ..;/a %2e.;/a ..%3B/a .\t./a'.split(' ');
    only(under('/lib/'), under('/a/../lib/b', '/lib/./a'), under(...ways.map((way) => `/lib/${way}`)));
  },

  'a prefix matches one origin'() {
    only(
      ['HTTPS://CDN.example:443', new URL('http://other.example:81/')],
      ['https://cdn.EXAMPLE:443/a', 'https://cdn.example', 'http://other.example:81/a'],
      ['http://cdn.example/', 'https://cdn.example:444/', 'https://cdn.example.evil.example/', 'https://a.cdn.example/']
        .concat('https://cdn.example@evil.example/', 'https://user@cdn.example/', 'http://other.example:810/')
        .concat('http://other.example/', 'mailto:a@cdn.example'),
    );
    only(['wss://cdn.example/', 'mailto:'], ['mailto:a@b.example'], ['https://cdn.example/', 'wss://cdn.example/', 'tel:1']);
    only([], [], under('/'));
  },

  async 'a list adds to the folder of the page'() {
    const guest = attach({ urlPolicy: ['/reply/'] });
    await guest.load('/testdata/blank.html');
    const get = (url) => guest.wait(async (url) => (await fetch(url)).ok, url);
    equal([await get('/reply/a'), await get('blank.html'), await get('data:,a')], [true, true, true]);
    equal(await get('/dist/domita.js'), 'rejected TypeError');
    match(guest.violations[0].message, /no entry of the container's urlPolicy covers it/);
  },

  async 'a bad entry is named, with why'() {
    for (const [entry, why] of [
      ['cdn.example/lib/', /must start with a scheme/],
      ['', /must start with a scheme/],
      ['https://', /must start with a scheme/],
      ['localhost:8080', /its scheme must be/],
      ['javascript:', /its scheme must be/],
      ['data:', /need no entry/],
      ['mailto:a@b.example', /the whole of mailto:/],
      ['https://*.example/', /no wildcard/],
      ['https://a.example/?q', /query/],
      ['https://u:p@a.example/', /credentials/],
    ]) {
      const { name, message } = await failure(() => attach({ urlPolicy: [entry] }));
      equal([name, message.includes(JSON.stringify(entry))], ['TypeError', true]);
      match(message, why);
    }
    for (const urlPolicy of [[1], [null], {}, true])
      match((await failure(() => attach({ urlPolicy }))).message, /or a list of URL prefixes/);
  },
};
