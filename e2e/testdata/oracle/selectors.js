stage(`<div id="foo" class="a" data-k="v w"><a id="1x" href="#/x" target="t">1</a><a href="doc.pdf" name="n">2</a>
  <label for="foo">3</label><input name="a[b]" type="checkbox" checked><app-root x-data="y" lang="en-GB">4</app-root>
  <p aria-labelledby="foo bar">5</p><svg><use href="#foo"/></svg><meta name="m"></div>`);
for (const selector of [
  '#foo', 'div#foo > a', '#\\31 x', '#1x', '[id=foo]', '[id^=f]', '[id$=oo]', '[id*=o]', '[id="FOO" i]', '[id]', '[name="a[b]"]', '[name=m]',
  'a[href^="#"]', '[href$=".pdf"]', '[href="#foo"]', 'a[target]', '[target=t]', '[for=foo]', '[aria-labelledby~=bar]', '[data-k~=w]', '[lang|=en]',
  'app-root', 'APP-ROOT[x-data=y]', ':not(#foo):is(app-root, meta)', 'div:has(> #\\31 x)', 'a:nth-child(2n + 1 of [href])', ':nth-of-type(even)',
  ':root', ':root > body > *', 'html', 'body div', ':checked', '[lang]:lang(en)', '*|a', 'a::before', '[type=CHECKBOX]',
  '', '[', '[id=]', 'a,', '::nope', ':nope', '#', 'a >', '[id=1]', 'a{}',
]) {
  record(selector, () => [...document.querySelectorAll(selector)].map((e) => e.tagName + e.id));
  record(`${selector} matches`, () => [document.querySelector('a').matches(selector), document.querySelector('input').closest(selector)?.tagName]);
}
