import { extend } from '../extend.js';
import { furnishing, markup } from '../markup.js';
import { holding, keep, roots } from '../objects.js';
import { chance, oneOf, pick } from '../random.js';

const mode = oneOf('open closed');
const init = () => ({ mode: mode(), delegatesFocus: chance(0.5), clonable: chance(0.5), serializable: chance(0.5) });
const declaring = () => `<x-y><template shadowrootmode="${mode()}">${furnishing()}<slot></slot></template>${markup(2)}</x-y>`;

/** A root in the document or in another root, with a slot inside a control. */
function shadowRoot() {
  const host = holding(pick(['div', 'x-y']), markup(2));
  if (chance(0.3)) pick(roots)?.append(host);
  const root = host.attachShadow(init());
  const around = pick(['a href="allowed-page"', 'label', 'button', 'form', 'dialog', 'p']);
  root.innerHTML = `${furnishing()}<div contenteditable>some text</div><${around}><slot></slot>`;
  roots.push(root);
  return keep(root);
}

extend({
  recipes: { ShadowRoot: shadowRoot, HTMLSlotElement: () => shadowRoot().querySelector('slot') },
  calls: [
    [/\.attachShadow$/, () => [init()]],
    [/HTMLUnsafe$/, () => [declaring()]],
    [/\.(getHTML|getComposedRanges)$/, () => [{ serializableShadowRoots: true, shadowRoots: roots.slice(-2) }]],
  ],
  furnish: () => chance(0.6) && shadowRoot(),
});
