/** `<domita-frame src="…">`: a guest in one tag. */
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

export class DomitaFrame extends Base {
  static readonly observedAttributes = ['src'];

  /** The runtime to use in place of the shared one. Set it before src. */
  declare runtime: Runtime | Promise<Runtime> | undefined;
  /** More options for attach. Set them before src. */
  declare options: GuestOptions | undefined;
  #guest: Guest | undefined;
  #shown: string | null = null;
  #loads = 0;

  get guest(): Guest | undefined {
    return this.#guest;
  }

  get src(): string {
    return this.getAttribute('src') ?? '';
  }

  set src(url: string) {
    this.setAttribute('src', url);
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
    queueMicrotask(() => void this.#update());
  }

  async #update(): Promise<void> {
    const src = this.isConnected ? this.getAttribute('src') : null;
    if (src === this.#shown) return;
    this.#shown = src;
    const load = ++this.#loads;
    this.#guest?.dispose();
    this.#guest = undefined;
    if (!src) return;
    const fail = (error: Error): unknown => this.dispatchEvent(new ErrorEvent('error', { error, message: error.message }));
    try {
      const runtime = await (this.runtime ?? sharedRuntime());
      if (load !== this.#loads) return;
      this.#guest = runtime.attach(this, {
        id: this.getAttribute('guest-id') ?? undefined,
        profile: (this.getAttribute('profile') ?? undefined) as GuestOptions['profile'],
        rootAttributes: true,
        onViolation: (detail) => this.dispatchEvent(new CustomEvent('violation', { detail })),
        onError: fail,
        ...this.options,
      });
      await this.#guest.load(src);
      if (load === this.#loads) this.dispatchEvent(new Event('load'));
    } catch (error) {
      if (load === this.#loads) fail(error as Error);
    }
  }
}

if (globalThis.customElements && !customElements.get('domita-frame')) customElements.define('domita-frame', DomitaFrame);

declare global {
  interface HTMLElementTagNameMap {
    'domita-frame': DomitaFrame;
  }
}
