// The work that is timed. The same text runs natively, in a guest and behind the membrane.
// Each job prepares, and returns the function to time. Every string is new, so no cache can help.
(stage) => {
  let serial = 0;

  function build(count) {
    const list = document.createElement('div');
    for (let i = 0; i < count; i++) {
      const n = serial++;
      const item = document.createElement('div');
      item.className = `item c${n}`;
      item.id = `id${n}`;
      item.title = `title ${n}`;
      item.textContent = `text ${n}`;
      list.appendChild(item);
    }
    return list;
  }

  function markup(size, [post, title]) {
    let html = '';
    while (html.length < size) {
      const n = serial++;
      html += `<${post} class="post p${n}" id="a${n}"><${title}>Title ${n}</${title}><p>Some <b>bold</b> and <i>italic</i> text &amp; more of it, number ${n}.</p>
        <ul><li>one</li><li data-n="${n}">two</li></ul><a href="https://example.com/${n}" title="Link ${n}">more</a></${post}>`;
    }
    return html;
  }

  function rows(size) {
    let html = '';
    while (html.length < size) {
      const n = serial++;
      html += `<div id="row${n}" class="row r${n}"><span class="name">Row ${n}</span> <span class="note">has <b>some</b> text</span></div>`;
    }
    return html;
  }

  function parse(html, write = (target) => (target.innerHTML = html)) {
    const target = document.createElement('div');
    return () => {
      write(target, html);
      return target.childNodes.length > html.length / 300;
    };
  }

  function table(rows) {
    const { h, render } = preact;
    const row = ({ id, label }) =>
      h('tr', { key: id, class: `r${id}` }, h('td', null, id), h('td', null, h('a', { onClick() {} }, label)));
    render(h('table', null, h('tbody', null, rows.map(row))), stage);
    return stage.offsetHeight;
  }

  const jobs = {
    walk(count) {
      const list = build(count);
      return () => {
        let elements = 0;
        for (let pass = 0; pass < 50; pass++) {
          for (let node = list.firstChild; node; node = node.nextSibling) if (node.nodeType === 1) elements++;
        }
        return elements === 50 * count;
      };
    },
    build: (count) => () => build(count).childNodes.length === count,
    attach: (count) => () => stage.appendChild(build(count)).offsetHeight > count,
    table(count) {
      const rows = Array.from({ length: count }, () => ({ id: serial++, label: `label ${serial}` }));
      const updated = rows.map((row, i) => (i % 10 ? row : { ...row, label: `${row.label}!` }));
      const swapped = updated.with(1, updated.at(-2)).with(-2, updated[1]);
      return () => [rows, updated, swapped, []].map(table)[2] > count && !preact.render(null, stage);
    },
    rows: (size, write) => parse(rows(size), write),
    // Chromium has a faster parser for markup with only the commonest tags.
    commonTags: (size, write) => parse(markup(size, ['div', 'p']), write),
    anyTags: (size, write) => parse(markup(size, ['article', 'h2']), write),
  };

  return (job, size, write) => {
    const work = jobs[job](size, write);
    const start = performance.now();
    const done = work();
    const time = performance.now() - start;
    stage.textContent = '';
    if (!done) throw new Error(`${job} did not do its work`);
    return time;
  };
};
