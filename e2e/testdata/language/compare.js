// Runs programs natively and in guests. A program is a list of scripts, and the last one gives its result.

const shown = (script) =>
  `try { JSON.stringify([(0, eval)(${JSON.stringify(script)})], (_, v) => (v === undefined || typeof v === 'function' ? typeof v : v)) } catch (e) { 'throws ' + e.name }`;

/** Each gives a function that runs a program in one new page, and one that closes the page. */
const pages = {
  native() {
    const frame = document.querySelector('main').appendChild(document.createElement('iframe'));
    const { contentWindow: page, contentDocument: inner } = frame;
    page.onerror = () => true;
    const run = (scripts) => {
      for (const text of scripts.slice(0, -1)) inner.head.append(Object.assign(inner.createElement('script'), { text }));
      return page.eval(shown(scripts.at(-1)));
    };
    return [run, () => frame.remove()];
  },
  guest(options) {
    const guest = attach(options);
    const run = (scripts) => {
      for (const text of scripts.slice(0, -1)) guest.run(text);
      return guest.run(shown(scripts.at(-1)));
    };
    return [run, () => guest.dispose()];
  },
};

/** Lists the programs whose result in a guest is not a plain page's. Each batch shares one page. */
export function differences(batches, ...settings) {
  const results = (open, programs) => {
    const [run, close] = open();
    const all = programs.map((scripts) => {
      try {
        return run(scripts);
      } catch (error) {
        return `a script throws ${error}`;
      }
    });
    close();
    return all;
  };
  return batches.flatMap((programs) => {
    const native = results(pages.native, programs);
    return settings.flatMap((options) =>
      results(() => pages.guest(options), programs).flatMap((result, i) =>
        result === native[i]
          ? []
          : `\n${programs[i].join(' |> ')}\n  ${JSON.stringify(options)}: ${result}\n  native: ${native[i]}`,
      ),
    );
  });
}

export async function written() {
  const text = await (await fetch(new URL('programs.txt', import.meta.url))).text();
  const lines = text.split('\n').filter((line) => line && !line.startsWith('#'));
  return lines.map((line) => line.replaceAll('⏎', '\n').split(' |> '));
}
