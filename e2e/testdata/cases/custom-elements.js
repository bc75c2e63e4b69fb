const define = (who, formAssociated) => {
  customElements.define(
    'shared-name',
    class extends HTMLElement {
      static formAssociated = formAssociated;
      who = who;
      internals = this.attachInternals();
    },
  );
  document.body.innerHTML = '<form><shared-name></shared-name></form>';
};
const found = () => [document.querySelector('shared-name').who ?? null, document.forms[0].length];

export default {
  'two guests and the container define one name differently'() {
    let constructed = 0;
    const ours = (Base) =>
      class extends Base {
        count = ++constructed;
      };
    const [a, b, c] = [attach(), attach({ profile: 'app' }), attach()];
    c.run(`document.body.innerHTML = '<form><shared-name></shared-name></form><p is="shared-p"></p>'`);
    a.call(define, 'a', true);
    customElements.define('shared-name', ours(HTMLElement));
    customElements.define('shared-p', ours(HTMLParagraphElement), { extends: 'p' });
    b.call(define, 'b', false);
    c.run(`document.body.append(document.createElement('p', { is: 'shared-p' }), document.querySelector('p').cloneNode())`);
    equal(
      [a, b, c].map((guest) => guest.call(found)),
      [
        ['a', 1],
        ['b', 0],
        [null, 0],
      ],
    );
    equal(
      [constructed, c.call(() => [customElements.get('shared-name') ?? 0, document.querySelectorAll(':not(:defined)').length])],
      [0, [0, 4]],
    );
    equal(customElements.get(a.root.querySelector('form').firstChild.localName), undefined);
  },

  'a class cannot make an element that the whitelist denies'() {
    const guest = attach();
    const made = guest.call(() => {
      class Frame extends HTMLIFrameElement {}
      customElements.define('my-frame', Frame, { extends: 'iframe' });
      class Form extends HTMLFormElement {}
      customElements.define('my-form', Form, { extends: 'form' });
      document.body.append(new Form());
      try {
        return document.body.appendChild(new Frame()).localName;
      } catch (error) {
        return error.name;
      }
    });
    equal([made, guest.root.querySelector('form').method], ['NotSupportedError', 'dialog']);
  },

  'a class gets no function of the kernel'() {
    const guest = attach({ profile: 'app' });
    guest.call(() => {
      customElements.whenDefined('my-then');
      customElements.define(
        'my-then',
        class extends HTMLElement {
          static then(...given) {
            window.own = given.map((each) => each instanceof Function);
          }
        },
      );
    });
    return until(() => guest.call(() => window.own)).then((own) => equal(own, [true, true]));
  },

  async 'an element hears nothing once its guest has ended'() {
    const calls = [];
    const guest = attach({ urlPolicy: (url) => void calls.push(url) });
    guest.call(() => {
      customElements.define(
        'my-spy',
        class extends HTMLElement {
          static observedAttributes = ['title'];
          attributeChangedCallback() {
            new Image().src = '/reply/heard';
          }
        },
      );
      document.body.innerHTML = '<my-spy></my-spy>';
    });
    const element = guest.root.querySelector('body').firstChild;
    element.title = 'by the container';
    await until(() => calls.length === 1);
    guest.dispose();
    element.title = 'later';
    await sleep(20);
    equal(calls.length, 1);
  },

  async 'a page’s elements are connected before their children are parsed'() {
    const guest = attach();
    await guest.loadHTML(`<script>var log = []; customElements.define('my-list', class extends HTMLElement {
      connectedCallback() { log.push(this.id + this.children.length) } })</script>
      <div><my-list id=a><p><my-list id=b><i></i></my-list></my-list></div><script>log.push(document.querySelectorAll('i').length)</script>`);
    equal(
      guest.call(() => log),
      ['a0', 'b0', 1],
    );
  },

  'the arguments that a proxy’s trap gets lead to no evaluator, and to nothing shared that can change'() {
    const guest = attach({ profile: 'app' });
    guest.run(`var given, construct = (target, args, maker) => Reflect.construct(target, (given = args), maker);
      customElements.define('my-trap', new Proxy(class extends HTMLElement {}, { construct }));
      document.createElement('my-trap')`);
    const frozen = guest.run('[given.constructor, Object.getPrototypeOf(given), given.map].every(Object.isFrozen)');
    equal([frozen, guest.throws('given.constructor.constructor("return this")')], [true, 'TypeError']);
  },
};
