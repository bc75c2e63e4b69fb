const repeated = (unit, times) => Array.from({ length: times }, (_, i) => unit.replaceAll('#', i)).join('');

/** Markup that the parser makes far deeper or larger than it reads. */
const swelling = [
  '<span><div></span>',
  '<div><marquee></div>',
  '<div><table><td></div>',
  '<div><svg><desc></div>',
  '<div><template></div>',
  '<form><div></form>',
  '<b><div></b>',
  '<div><b></div>x',
  '<rt>',
  '<p><b class=c#></p>',
  '<rt><i class=c#><search></rt>',
];

const sloppy = [
  ['', '<p><font size="2">x<p><b>y'],
  ['<ul>', '<li><a class="c#"><i>x'],
  ['<dl>', '<dt><b>x<dd><div>y'],
  ['', '<b><i>x</b>y</i><u><p>z</u></p></span>'],
  ['<table>', '<tr><td><font class="c#">x<td><b><div>y'],
  ['<select>', '<optgroup><option>x<option>y'],
];

export default {
  'markup whose tree would pass a limit is refused by every road'() {
    const guest = attach();
    guest.run('document.body.innerHTML = "<p>kept</p>"');
    for (const unit of swelling) {
      guest.run(`var markup = ${JSON.stringify(repeated(unit, 2100))}`);
      for (const road of [
        'document.body.innerHTML = markup',
        'document.body.insertAdjacentHTML("beforeend", markup)',
        'new DOMParser().parseFromString(markup, "text/html")',
      ]) {
        equal([unit, road, guest.throws(road)], [unit, road, 'QuotaExceededError']);
      }
    }
    equal(guest.run('document.body.innerHTML'), '<p>kept</p>');
  },

  'the limit holds for markup that only its context makes deep'() {
    const inRow = `document.createElement('tr').innerHTML = '<td><table><td></td>'.repeat(2100)`;
    equal(attach().throws(inRow), 'QuotaExceededError');
    equal(attach().throws(`document.body.innerHTML = '<td><span></td>'.repeat(2100)`), 'QuotaExceededError');
  },

  'sloppy markup by the thousand parses as in a page'() {
    const guest = attach();
    const parse = (markup) => Object.assign(document.createElement('div'), { innerHTML: markup }).innerHTML;
    for (const [start, unit] of sloppy) {
      const markup = start + repeated(unit, 2500);
      equal([unit, guest.call(parse, markup) === parse(markup)], [unit, true]);
    }
  },
};
