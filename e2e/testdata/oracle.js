// Runs a script natively and tamed. The browser is the oracle.

/** Gives a script record(name, task), which keeps a task's result or the name of what it throws. */
function recorder() {
  window.records = [];
  window.pending = Promise.resolve();
  const show = (value, depth = 0) => {
    if (typeof value === 'function') return 'function';
    if (typeof value !== 'object' || value === null) return typeof value === 'string' ? JSON.stringify(value) : String(value);
    if (value instanceof Node) return `<${value.nodeName} ${value.nodeType === 9 ? '' : (value.outerHTML ?? value.nodeValue)}>`;
    if (depth > 4) return '…';
    const tag = Object.prototype.toString.call(value).slice(8, -1);
    const items = Symbol.iterator in value ? [...value] : tag === 'Object' ? Object.entries(value) : [];
    return `${tag}[${items.map((item) => show(item, depth + 1))}]`;
  };
  const thrown = (error) => `throws ${error.name} ${error.code} ${error instanceof DOMException}`;
  window.attempt = (task) => {
    try {
      return show(task());
    } catch (error) {
      return thrown(error);
    }
  };
  window.record = (name, task) => records.push([name, attempt(task)]);
  window.recordLater = (name, task) => {
    window.pending = window.pending
      .then(task)
      .then(show, thrown)
      .then((result) => records.push([name, result]));
  };
  window.stage = (html) => {
    document.body.innerHTML = html;
    return document.body.firstChild;
  };
}

/** Returns the first few records that differ, each with its name on the first line. */
export async function compare(path, profile, most = 25) {
  const base = new URL('blank.html', import.meta.url).href;
  const scripts = [
    `(${recorder})()`,
    await (await fetch(path)).text(),
    'pending.then(() => { window.result = JSON.stringify(records) })',
  ];
  const frame = Object.assign(document.createElement('iframe'), { src: base, width: 600, height: 400 });
  frame.style.cssText = 'position: fixed; top: 0; right: 0'; // so that it cannot scroll the container
  await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
  const guest = attach({ profile, rootAttributes: true, urlPolicy: allowAll, limits: { violations: 0 } });
  Object.assign(guest.box.style, { width: '600px', height: '400px' });
  await guest.load(base);
  for (const source of scripts) {
    const script = Object.assign(frame.contentDocument.createElement('script'), { text: source });
    frame.contentDocument.head.appendChild(script).remove();
    guest.run(source, path);
  }
  const native = JSON.parse(
    await until(() => frame.contentWindow.result).catch(() => {
      throw new Error(`the plain page did not finish the record after "${frame.contentWindow.records.at(-1)?.[0]}"`);
    }),
  );
  const tamed = JSON.parse(await until(() => guest.run('window.result')).catch(() => guest.run('JSON.stringify(records)')));
  frame.remove();
  endCase();
  if (native.length === 0 || native.length !== tamed.length)
    return [`${native.length} records natively, ${tamed.length} tamed; then ${native[tamed.length]?.[0]}: ${heard}`];
  return native
    .map(([name, result], i) => result !== tamed[i][1] && `${name}\nnative ${result}\n tamed ${tamed[i][1]}`)
    .filter(Boolean)
    .slice(0, most);
}
