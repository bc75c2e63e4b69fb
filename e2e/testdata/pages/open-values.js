// Gives the browser's editor values that are open, or become so without their quotes. It lists those that made a declaration.
window.tryOpenValues = () => {
  const exec = (name, value) => document.execCommand(name, false, value);
  const select = (node) => {
    const text = document.createTreeWalker(node, NodeFilter.SHOW_TEXT).nextNode();
    getSelection().setBaseAndExtent(text, text.length - 1, text, text.length);
  };
  const roads = {
    face: (font, open) => font.setAttribute('face', open),
    color: (font, open) => font.setAttribute('color', open),
    dir: (font, open) => font.setAttribute('dir', open),
    style: (font, open) => font.style.setProperty('color', open),
    family: (font, open) => font.style.setProperty('font-family', `"${open}"`),
    fallback: (font) => font.style.setProperty('font-family', `var(--a,"'")`),
    command(font, open) {
      getSelection().selectAllChildren(font);
      exec('fontName', `"${open}"`);
    },
    computed(font, open) {
      editor.style.setProperty('--name', `"${open}"`);
      font.className = 'named';
      getSelection().selectAllChildren(editor);
      exec('insertText', 'some');
      exec('insertHTML', '<i>one</i><b>two</b><i>three</i>');
    },
  };
  const written = [];
  for (const [name, road] of Object.entries(roads)) {
    for (const open of ["var(--a,'", "va\\72 (--a,'"]) {
      exec('styleWithCSS', false);
      editor.innerHTML = '<font><i>one</i><b>two</b><i>three</i></font>';
      road(editor.firstChild, open);
      for (const css of [false, true]) {
        for (const each of editor.querySelectorAll('i,b')) {
          each.style.setProperty('--d', `"');background-image:url(/reply/bad);--c:('"`);
        }
        exec('styleWithCSS', css);
        for (const command of ['fontName', 'foreColor']) {
          select(css ? [...editor.querySelectorAll('i')].pop() : editor.querySelector('b'));
          exec(command, 'red');
        }
      }
      const all = [...editor.querySelectorAll('*')];
      const left = (each) => /var\(--a,'/.test(`${each.getAttribute('face')} ${each.style.fontFamily}`);
      if (all.some((each) => left(each) || getComputedStyle(each).backgroundImage !== 'none')) {
        written.push(`${name} ${editor.innerHTML}`);
      }
    }
  }
  return written;
};
