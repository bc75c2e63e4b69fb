/** `<domita-frame src="…">`: a guest in one tag. */
import { logError } from './advice.ts';
import { hydrated } from './hydration.ts';
import { live, outline } from './live-options.ts';
import type { Guest, GuestOptions, Runtime } from './options.ts';
import { createRuntime } from './runtime.ts';

let shared: Promise<Runtime> | undefined;

function sharedRuntime(): Promise<Runtime> {
  shared ??= createRuntime().catch((error) => {
    shared = undefined;
    throw error;
  });
  return shared;
}

/** Lets a server that renders pages import the package. */
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** False while the elements that the page already has are upgraded. */
let defined = false;

const PROPERTIES = ['options', 'runtime', 'profile', 'allow', 'src'] as const;

export class DomitaFrame extends Base {
  static readonly observedAttributes = [...PROPERTIES, 'guest-id'];

  #runtime: Runtime | Promise<Runtime> | undefined;
  #options: GuestOptions | undefined;
  #guest: Guest | undefined;
  /** All that the present guest was made from. */
  #shown: unknown[] = [];
  #loads = 0;
  /** True for an element of the page's own markup, until a framework has had its turn. */
  #served = !defined || document.readyState === 'loading';

  constructor() {
    super();
    // What was set before the upgrade hides the accessors.
    for (const name of PROPERTIES.filter((each) => Object.hasOwn(this, each))) {
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
  }

  get guest(): Guest | undefined {
    return this.#guest;
  }

  /** The runtime to use in place of the shared one. */
  get runtime(): Runtime | Promise<Runtime> | undefined {
    return this.#runtime;
  }

  set runtime(runtime: Runtime | Promise<Runtime> | undefined) {
    this.#runtime = runtime;
    this.#soon();
  }

  /** More options for attach. New functions take effect at once, and any other change loads the page again. */
  get options(): GuestOptions | undefined {
    return this.#options;
  }

  set options(options: GuestOptions | undefined) {
    this.#options = options;
    this.#soon();
  }

  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(url: string | undefined) {
    this.#reflect('src', url);
  }

  get profile(): string {
    return this.getAttribute('profile') ?? '';
  }

  set profile(name: string | undefined) {
    this.#reflect('profile', name);
  }

  /** The prefixes of the URLs that the guest may request beside its page's folder, separated by spaces. */
  get allow(): string {
    return this.getAttribute('allow') ?? '';
  }

  set allow(prefixes: string | undefined) {
    this.#reflect('allow', prefixes);
  }

  #reflect(name: string, value: string | undefined): void {
    if (value == null) this.removeAttribute(name);
    else this.setAttribute(name, value);
  }

  connectedCallback(): void {
    if (!this.shadowRoot) {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(':host(:not([hidden])) { display: block }');
      const root = this.attachShadow({ mode: 'open' });
      root.adoptedStyleSheets = [sheet];
      root.append(document.createElement('slot'));
    }
    this.#soon();
  }

  disconnectedCallback(): void {
    this.#soon();
  }

  attributeChangedCallback(): void {
    this.#soon();
  }

  /** Waiting a moment lets a move, which disconnects and then connects, keep its guest. */
  #soon(): void {
    queueMicrotask(() => this.#update());
  }

  readonly #fail = (error: Error): void => {
    const event = new ErrorEvent('error', { error, message: error.message, cancelable: true });
    if (this.dispatchEvent(event)) logError(this.#options?.id ?? this.getAttribute('guest-id') ?? undefined, error);
  };

  readonly #settings = (): GuestOptions => ({
    id: this.getAttribute('guest-id') ?? undefined,
    profile: (this.profile || undefined) as GuestOptions['profile'],
    urlPolicy: this.allow.match(/\S+/g) ?? undefined,
    rootAttributes: true,
    onViolation: (detail) => {
      if (this.dispatchEvent(new CustomEvent('violation', { detail, cancelable: true }))) console.warn(detail.message);
    },
    onError: this.#fail,
    ...this.#options,
  });

  /** A value that became text is lost, and a policy may have been in it. So nothing loads without it. */
  #plan(): unknown[] {
    if (!this.isConnected || !this.src) return [];
    for (const name of ['options', 'runtime'] as const) {
      const value = this[name] ?? this.getAttribute(name);
      if (value === null || typeof value === 'object') continue;
      throw new TypeError(
        `<domita-frame> got the text "${value}" for ${name}, and so loads nothing. Set the property to an object: ` +
          "import 'domita' before React renders the element, or use a ref in React 18",
      );
    }
    return [this.src, this.#runtime, outline(this.#settings())];
  }

  /** Ends the guest unless it was made from the same plan, and returns whether it did. */
  #leave(plan: unknown[]): boolean {
    if (plan.length === this.#shown.length && plan.every((part, i) => part === this.#shown[i])) return false;
    this.#shown = plan;
    this.#loads++;
    this.#guest?.dispose();
    this.#guest = undefined;
    return true;
  }

  #update(): void {
    try {
      const plan = this.#plan();
      if (this.#leave(plan) && plan.length > 0) void this.#load(this.#loads);
    } catch (error) {
      if (this.#leave([`${error}`])) this.#fail(error as Error);
    }
  }

  async #hydrate(): Promise<void> {
    const props = (await hydrated(this)) as Partial<DomitaFrame> | undefined;
    this.#served = false;
    this.#options ??= props?.options;
    this.#runtime ??= props?.runtime;
  }

  async #load(load: number): Promise<void> {
    try {
      const runtime = await (this.#runtime ?? sharedRuntime());
      if (this.#served) await this.#hydrate();
      this.#update();
      if (load !== this.#loads) return;
      this.#guest = runtime.attach(this, live(this.#settings));
      await this.#guest.load(this.src);
      if (load === this.#loads) this.dispatchEvent(new Event('load'));
    } catch (error) {
      if (load === this.#loads) this.#fail(error as Error);
    }
  }
}

if (globalThis.customElements && !customElements.get('domita-frame')) customElements.define('domita-frame', DomitaFrame);
defined = true;

declare global {
  interface HTMLElementTagNameMap {
    'domita-frame': DomitaFrame;
  }
}
