import { extend } from '../extend.js';
import { keep } from '../objects.js';
import { chance, pick } from '../random.js';

const names = ['my-field', 'my-box', 'app-root', 'x-y'];

const maker = (Base = HTMLElement) =>
  class extends Base {
    static formAssociated = chance(0.8);
    static observedAttributes = ['id', 'style', 'class', 'href'];
    connectedCallback() {
      keep(this);
    }
    attributeChangedCallback() {}
    formAssociatedCallback(form) {
      keep(form);
    }
  };

function internals() {
  if (!customElements.get('my-field')) customElements.define('my-field', Object.assign(maker(), { formAssociated: true }));
  return keep(
    (document.querySelector('form') ?? document.body).appendChild(document.createElement('my-field')),
  ).attachInternals();
}

extend({
  recipes: { CustomElementRegistry: () => customElements, ElementInternals: internals, CustomStateSet: () => internals().states },
  calls: [
    [
      /CustomElementRegistry\.define/,
      () => (chance(0.7) ? [pick(names), maker()] : ['my-link', maker(HTMLAnchorElement), { extends: 'a' }]),
    ],
    [/CustomElementRegistry\.getName/, () => [maker()]],
    [/CustomElementRegistry\.(get|whenDefined)$/, () => [pick(names)]],
    [/ElementInternals\.setValidity/, () => [{ customError: true }, 'wrong']],
  ],
});
