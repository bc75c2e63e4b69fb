// A framework's style sheet gives the same computed styles in a guest as in a plain page.

async function compare(sheet) {
  const markup = (await (await fetch('/testdata/pages/components.html')).text()).replace('SHEET', `/node_modules/${sheet}`);
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: markup });
  const guest = attach({ rootAttributes: true, urlPolicy: allowAll });
  // Media queries and viewport units are the container's, so both get its size.
  for (const box of [frame, guest.box])
    box.style.cssText = `position: fixed; inset: 0; border: 0; width: ${innerWidth}px; height: ${innerHeight}px`;
  await Promise.all([
    guest.loadHTML(markup),
    new Promise((onload) => document.querySelector('main').append(Object.assign(frame, { onload }))),
  ]);
  // The browser gives a page's root this name, which no guest may have.
  const names = [...getComputedStyle(document.body)].filter((name) => name !== 'view-transition-name');
  const read = `(${(properties) => {
    for (const animation of document.getAnimations()) animation.cancel();
    return [document.documentElement, document.body, ...document.body.querySelectorAll('*')].flatMap((e) =>
      [null, '::before', '::after'].flatMap((pseudo) => {
        const style = getComputedStyle(e, pseudo);
        if (pseudo && style.content === 'none') return [];
        return properties.map(
          (name) => `${e.tagName}.${e.getAttribute('class')}${pseudo ?? ''} ${name}: ${style.getPropertyValue(name)}`,
        );
      }),
    );
  }})`;
  const native = frame.contentWindow.eval(read)(names);
  const tamed = guest.call(read, names);
  equal(native.length > 10000, true);
  equal(
    native
      .map((line, i) => line !== tamed[i] && `${line} / ${tamed[i]}`)
      .filter(Boolean)
      .slice(0, 4),
    [],
  );
}

export default {
  Bootstrap: () => compare('bootstrap/dist/css/bootstrap.min.css'),
  Bulma: () => compare('bulma/css/bulma.min.css'),
  Pico: () => compare('@picocss/pico/css/pico.min.css'),
};
