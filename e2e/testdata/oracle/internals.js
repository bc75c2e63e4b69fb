var log = [];
var step = (name, task) =>
  record(name, () => {
    log = [];
    return [attempt(task), log.join(' | ')];
  });

class Field extends HTMLElement {
  static formAssociated = true;
  static observedAttributes = ['disabled'];
  internals = this.attachInternals();
  connectedCallback() {
    log.push('connected');
  }
  attributeChangedCallback(name) {
    log.push(name);
  }
  formAssociatedCallback(form) {
    log.push(`form ${form?.id}`);
  }
  formDisabledCallback(disabled) {
    log.push(`disabled ${disabled}`);
  }
  formResetCallback() {
    log.push('reset');
  }
}
class Plain extends HTMLElement {}

var form =
  stage(`<form id=f><input name=a value=1><fieldset><label for=x>L</label><e-field id=x name=b><i>kept</i></e-field></fieldset>
  <input name=c value=3></form><form id=g></form>`);
var [field, child] = [form.querySelector('e-field'), form.querySelector('i')];
step('an upgrade that nothing else notices', () => {
  const observer = new MutationObserver(() => {});
  observer.observe(document.body, { attributes: true, childList: true, subtree: true });
  customElements.define('e-field', Field);
  return [observer.takeRecords().length, observer.disconnect(), field.firstChild === child, field.isConnected, form];
});
customElements.define('e-plain', Plain);
step('a control of its form', () => [
  [field.internals.form === form, form.length, form.elements[2] === field, form.elements.b === field],
  [field.internals.labels, form.querySelector('label').control === field],
]);
step('values', () => {
  const several = new FormData();
  several.append('m', '1');
  several.append(':n', new File([''], 'f'));
  return ['text', several, null, new File([''], 'g')].map((value) => {
    field.internals.setFormValue(value, 'state');
    return [...new FormData(form)].map(([name, each]) => `${name}=${each.name ?? each}`).join();
  });
});
step('validity', () => {
  const { internals } = field;
  field.oninvalid = () => log.push('invalid');
  internals.setValidity({ valueMissing: true }, 'needed', child);
  const invalid = [internals.validity.valueMissing, internals.validationMessage, internals.checkValidity(), form.checkValidity()];
  const matched = [field.matches(':invalid'), form.matches(':invalid'), internals.willValidate];
  field.toggleAttribute('readonly');
  matched.push(internals.willValidate, field.toggleAttribute('readonly'));
  field.oninvalid = (event) => log.push('cancelled') && event.preventDefault();
  const reported = [internals.reportValidity(), form.reportValidity(), form.requestSubmit()];
  internals.setValidity({});
  return [
    invalid,
    matched,
    reported,
    attempt(() => internals.setValidity({ badInput: true })),
    attempt(() => internals.setValidity({}, '', form)),
  ];
});
step('disabled', () => {
  field.onclick = () => log.push('click');
  field.setAttribute('disabled', '');
  const own = [field.matches(':disabled'), field.click()];
  field.removeAttribute('disabled');
  field.parentNode.disabled = true;
  field.parentNode.disabled = false;
  return [own, field.click()];
});
step('reset', () => form.reset());
step('other forms', () => [field.setAttribute('form', 'g'), field.removeAttribute('form'), field.remove(), form.append(field)]);
step('a new one', () => [
  document.createElement('e-field').internals.form,
  form.append(new Field()),
  form.append(field.cloneNode()),
]);
step('who has internals', () => {
  customElements.define(
    'e-closed',
    class extends HTMLElement {
      static disabledFeatures = ['internals'];
    },
  );
  const plain = new Plain();
  const internals = plain.attachInternals();
  return [
    ...['p', 'e-none', 'e-closed'].map((tag) => attempt(() => document.createElement(tag).attachInternals())),
    attempt(() => plain.attachInternals()),
    ...['form', 'labels', 'validity'].map((name) => attempt(() => internals[name])),
    ...['setFormValue', 'reportValidity'].map((name) => attempt(() => internals[name](''))),
  ];
});
step('states, roles and roots', () => {
  const plain = stage('<e-plain>text</e-plain><style>e-plain:state(on) { color: rgb(1, 2, 3) }</style>');
  const root = plain.attachShadow({ mode: 'closed' });
  root.innerHTML = '<b></b>';
  root.adoptedStyleSheets = [new CSSStyleSheet()];
  root.adoptedStyleSheets[0].replaceSync('b { top: 4px }');
  const internals = plain.attachInternals();
  const { states } = internals;
  Object.assign(internals, { role: 'switch', ariaLabel: null, ariaControlsElements: [document.body] });
  return [
    [
      internals.shadowRoot === root,
      getComputedStyle(root.firstChild).top,
      internals.role,
      internals.ariaControlsElements.length,
      plain,
    ],
    [states.add('on') === states, states.size, [...states], states === internals.states, getComputedStyle(plain).color],
    [states.delete('on'), states.has('on'), plain.matches(':state(on)')],
  ];
});
stage('');
