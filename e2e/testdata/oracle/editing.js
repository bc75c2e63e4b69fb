var selection = getSelection();
var ends = () => [selection.anchorNode, selection.anchorOffset, selection.focusNode, selection.focusOffset];

for (const markup of [
  '<div><p>one</p><p>two  <b>words</b></p></div>',
  '<div>a<br>b<div>c</div><span hidden>d</span><pre> e\n f</pre></div>',
  '<table><tr><td>a<td>b<tr><td>c</table>',
  '<div><style>u { display: block; text-transform: uppercase }</style>a<u>b</u>c<ul><li>d<li>e</ul></div>',
]) {
  record(`the text of ${markup}`, () => {
    selection.selectAllChildren(stage(markup));
    return `${selection}`;
  });
}

for (const host of ['div', 'div contenteditable']) {
  for (const step of [
    'move forward character',
    'extend forward word',
    'extend backward word',
    'extend forward line',
    'move right lineboundary',
  ]) {
    record(`${step} in ${host}`, () => {
      const first = stage(`<${host}>some <b>bo</b>ld words<br>and some more of them</div>`);
      selection.collapse(first.childNodes[1].firstChild, 1);
      selection.modify(...step.split(' '));
      return [ends(), `${selection}`];
    });
  }
}

for (const [name, value] of [
  ['bold'],
  ['Italic'],
  ['removeFormat'],
  ['delete'],
  ['insertText', '<new>'],
  ['insertParagraph'],
  ['insertOrderedList'],
  ['formatBlock', 'h1'],
  ['foreColor', '#f00'],
  ['justifyCenter'],
  ['createLink', '/reply/link?a&b'],
  ['createLink', '#part'],
  ['insertImage', 'data:,'],
  ['insertHTML', '<i id="new">new</i><my-tag>x</my-tag>'],
  ['nothing'],
]) {
  record(`${name} ${value}`, () => {
    const editor = stage('<div contenteditable><p>one <u id="kept">two</u> three</p></div>');
    const [paragraph, heard] = [editor.firstChild, []];
    editor.oninput = (e) => heard.push(e.inputType, editor.innerHTML);
    selection.setBaseAndExtent(paragraph.firstChild, 1, paragraph.childNodes[1].firstChild, 2);
    const before = [document.queryCommandSupported(name), document.queryCommandEnabled(name), document.queryCommandState(name)];
    const done = document.execCommand(name, false, value);
    return [before, done, heard, editor.firstChild === paragraph, `${selection}`, document.queryCommandValue(name)];
  });
}

record('a command outside editable content', () => {
  selection.selectAllChildren(stage('<p>text</p>'));
  return [document.execCommand('bold'), document.queryCommandEnabled('bold'), document.body.innerHTML];
});

recordLater('selectionchange', async () => {
  const rest = () => new Promise((done) => setTimeout(done, 60));
  const heard = [];
  await rest();
  document.onselectionchange = (e) => heard.push([e.target, e.bubbles, `${selection}`]);
  selection.collapse(stage('<p>text</p>'), 0);
  selection.extend(document.body.firstChild, 1);
  heard.push('later');
  await rest();
  selection.removeAllRanges();
  await rest();
  return heard;
});

record('the layer of a new event', () => [new MouseEvent('click', { clientX: 5 }).layerX, new PointerEvent('a').layerY]);
