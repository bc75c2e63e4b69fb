var svg = stage(`<svg width="100" height="100"><linearGradient id="g"/><path id="track" d="M0 0h40"/>
  <rect id="r" width="10" height="10"><animate id="a" attributeName="x" values="0; 10; 40" dur="2s" fill="freeze"/>
    <set attributeName="fill" to="url(#g)" begin="a.end+0.5s; 9s"/></rect>
  <circle r="5"><animateTransform attributeName="transform" type="scale" from="1" to="3" dur="2s"/></circle>
  <g><rect width="1" height="1"/><animateMotion dur="2s" rotate="auto"><mpath href="#track"/></animateMotion></g>
  <animate href="#r" attributeName="opacity" by="-1" dur="4s" calcMode="linear" repeatCount="indefinite"/>
  <filter><feColorMatrix type="saturate" values="0"><animate attributeName="values" to="1" dur="2s"/></feColorMatrix></filter></svg>`);
var $ = (selector) => svg.querySelector(selector);
var frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
var make = (tag, attributes) => {
  const element = document.createElementNS(svg.namespaceURI, tag);
  for (const pair of Object.entries(attributes)) element.setAttribute(...pair);
  return element;
};
record('markup', () => svg.outerHTML);
record('interfaces', () =>
  ['animate', 'set', 'animateTransform', 'animateMotion', 'mpath'].map((tag) => [
    $(tag).constructor.name,
    $(tag) instanceof SVGAnimationElement,
    $(tag).targetElement?.tagName,
    $(tag).href?.baseVal,
  ]),
);
record('attributes', () => [
  $('set').getAttribute('begin'),
  $('#a').getAttribute('attributeName'),
  $('[to="url(#g)"]') === $('set'),
]);
for (const time of [1, 1.5, 3]) {
  recordLater(`at ${time}s`, async () => {
    await frame();
    svg.pauseAnimations();
    svg.setCurrentTime(time);
    await frame();
    const { opacity, fill } = getComputedStyle($('#r'));
    return [
      [svg.animationsPaused(), svg.getCurrentTime(), $('#a').getCurrentTime(), $('#a').getSimpleDuration()],
      [$('#r').x.animVal.value, $('#r').getAttribute('x'), opacity, fill, $('circle').getCTM().a, $('g').getCTM().e],
      attempt(() => $('set').getStartTime()),
    ];
  });
}
recordLater('events, with the values set first', async () => {
  const heard = [];
  const animate = make('animate', {
    from: 1,
    to: 2,
    dur: '0.2s',
    begin: 'indefinite',
    attributeName: 'y',
    onbegin: 'window.begun = event.type',
  });
  $('#r').append(animate);
  animate.addEventListener('beginEvent', (event) => heard.push(event.type, event.target === animate, event.bubbles));
  svg.unpauseAnimations();
  animate.beginElement();
  const { type } = await new Promise((done) => (animate.onend = done));
  return [heard, type, window.begun, typeof animate.onend];
});
