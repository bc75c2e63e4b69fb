var bytes = (text) => new TextEncoder().encode(text);
var { subtle } = crypto;

recordLater('a digest', async () => new Uint8Array(await subtle.digest('SHA-256', bytes('abc'))));
recordLater('an unknown digest', () => subtle.digest('MD5', bytes('abc')));
recordLater('a key from a password', async () => {
  const base = await subtle.importKey('raw', bytes('password'), 'PBKDF2', false, ['deriveKey']);
  const derivation = { name: 'PBKDF2', salt: bytes('salt'), iterations: 9, hash: 'SHA-256' };
  const key = await subtle.deriveKey(derivation, base, { name: 'AES-GCM', length: 128 }, true, ['encrypt']);
  const sealed = await subtle.encrypt({ name: 'AES-GCM', iv: new Uint8Array(12) }, key, bytes('text'));
  return [key instanceof CryptoKey, key.algorithm, key.usages, await subtle.exportKey('jwk', key), new Uint8Array(sealed)];
});
recordLater('an agreed key', async () => {
  const [a, b] = await Promise.all(
    [0, 1].map(() => subtle.generateKey({ name: 'ECDH', namedCurve: 'P-256' }, false, ['deriveBits'])),
  );
  const agree = async (own, other) =>
    `${new Uint8Array(await subtle.deriveBits({ name: 'ECDH', public: other.publicKey }, own.privateKey, 64))}`;
  return (await agree(a, b)) === (await agree(b, a));
});

record('a pattern', () => new URLPattern({ pathname: '/books/:id' }).exec('https://example.test/books/7').pathname);

recordLater('a canvas off screen', async () => {
  const canvas = new OffscreenCanvas(2, 2);
  const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'teal', font: '9px serif' });
  context.fillRect(0, 0, 1, 1);
  const bitmap = await createImageBitmap(await canvas.convertToBlob(), 0, 0, 1, 1);
  const shown = stage('<canvas></canvas>').getContext('2d');
  shown.drawImage(bitmap, 0, 0);
  return [context.canvas === canvas, context.font, bitmap.width, shown.getImageData(0, 0, 1, 1).data];
});

record('filters', () => {
  const [blur, matrix] = stage(
    '<svg><filter><feGaussianBlur in="a" stdDeviation="1 2"/><feColorMatrix values="3 4"/></filter></svg>',
  ).firstChild.children;
  blur.stdDeviationX.baseVal = 5;
  blur.result.baseVal = 'out';
  return [blur instanceof SVGFEGaussianBlurElement, blur.in1.baseVal, blur, matrix.values.baseVal[1].value];
});

record('points and matrices', () => {
  const svg = stage('<svg><polyline transform="scale(2)"/><g/></svg>');
  const [line, group] = svg.children;
  line.points.appendItem(Object.assign(svg.createSVGPoint(), { x: 3, y: 4 }));
  group.transform.baseVal.appendItem(svg.createSVGTransformFromMatrix(line.getCTM().inverse()));
  line.transform.baseVal[0].setMatrix(line.getCTM().translate(1, 0));
  return svg;
});

var fontURL = '/node_modules/@fontsource/lobster/files/lobster-latin-400-normal.woff2';
var faces = () => [...document.fonts].map((face) => [face.family, face.status]);
var widthIn = (family) => stage(`<span style="font: 40px ${family}, monospace">some words</span>`).offsetWidth;
recordLater('a font from a URL', async () => {
  const face = new FontFace('First', `url(${fontURL})`, { weight: '400' });
  const before = [document.fonts.add(face) === document.fonts, document.fonts.check('9px First'), faces()];
  const done = new Promise((heard) => document.fonts.addEventListener('loadingdone', (e) => heard(e.fontfaces[0] === face)));
  const [loaded] = await document.fonts.load('9px First');
  return [
    before,
    loaded === face,
    await done,
    widthIn('First'),
    document.fonts.delete(face),
    document.fonts.size,
    widthIn('First'),
  ];
});
recordLater('a font from bytes', async () => {
  const face = await new FontFace('Second', await (await fetch(fontURL)).arrayBuffer()).load();
  document.fonts.add(face);
  const shown = [widthIn('Second'), document.fonts.has(face), faces()];
  document.fonts.clear();
  return [shown, faces()];
});
recordLater('a font from a sheet', async () => {
  const text = stage(
    `<b style="font: 40px third">words<style>@font-face { font-family: third; src: url(${fontURL}?${Math.random()}) }</style></b>`,
  );
  text.offsetWidth;
  return [document.fonts.status, (await document.fonts.ready) === document.fonts, text.offsetWidth, faces()];
});
recordLater('a font that is not one', () => new FontFace('Bad', 'nonsense').load());

record('a filter whose answer is an object', () =>
  document.createTreeWalker(stage('<p><b></b></p>'), 1, () => ({ valueOf: () => 1 })).nextNode(),
);
