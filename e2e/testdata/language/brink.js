// Guest code that uses each kind of member at every depth near the end of the stack. It leaves what it got in window.found.
window.found = [];
document.body.innerHTML = '<form name=f><input name=a><select></select></form>';
const uses = [
  () => document.f.a,
  () => document.body.childNodes[0],
  () => document.body.getAttributeNames(),
  () => (document.body.dataset.k = 'v'),
  () => new Event('x').composedPath(),
  () => document.body.appendChild(document),
  () => new Blob([]).text(),
  () => new Headers().entries(),
  () => structuredClone([new Map()]),
  () => new Error().stack,
  () => Function('return this')(),
  () => window.nowhere,
];
for (const use of uses) {
  let left = 300;
  const attempt = () => {
    try {
      found[found.length] = use();
    } catch (error) {
      found[found.length] = error;
    }
  };
  const dive = () => {
    try {
      dive();
    } catch {}
    if (left-- > 0) attempt();
  };
  attempt();
  dive();
}
