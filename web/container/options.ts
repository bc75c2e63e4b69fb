/** The types of the public API. */

/** How long a user's choice lasts. */
export type Persistence = 'none' | 'runtime' | 'session' | 'full';

export type Permission = 'allow' | 'deny' | 'ask';

export interface Rule {
  permission: Permission;
  /** The choices that a prompt offers. The default is none and runtime. */
  persistence?: Persistence[];
  /** A feature that the guest must declare. */
  feature?: string;
  /** The prompt's words for it, as plain text that ends "Allow this guest to …?". */
  purpose?: string;
}

export interface TrustDomain {
  /** Keyed by `Interface.member`, or by `Object.function` for a container API. */
  rules: Record<string, Permission | Rule>;
}

export interface PromptRequest {
  guest: Guest;
  rule: string;
  choices: Persistence[];
  /** The rule's, if it has one. */
  purpose?: string;
}

export interface PromptAnswer {
  allow: boolean;
  remember?: Persistence;
}

/** A W3C widget whose files have been fetched and checked. */
export interface Widget {
  readonly id: string;
  readonly name: string;
  /** The XML namespace of its config.xml. */
  readonly kind: string;
  readonly signature: 'unsigned' | 'signed' | 'privileged';
  /** The signer's public key, as `domita sign` prints it. */
  readonly key: string;
  readonly features: readonly string[];
  /** The URL of its start page. */
  readonly start: string;
}

export interface RuntimeOptions {
  /** The folder of domita.wasm and realm.html. The default is that of domita.js. */
  assets?: string | URL;
  /** Each is a URL or a whitelist. The default is the built-in list. */
  whitelists?: Partial<Record<'elements' | 'attributes' | 'css', string | URL | object>>;
  trustDomains?: Record<string, TrustDomain>;
  /** For each kind of guest, or `default`: the rules that each feature covers. */
  featureMaps?: Record<string, Record<string, string[]>>;
  privilegedKeys?: string[];
  /** Names the trust domain of a widget that is attached without one. */
  chooseDomain?: (widget: Widget) => string | undefined;
  prompt?: (request: PromptRequest) => PromptAnswer | Promise<PromptAnswer>;
}

export interface URLUse {
  kind: 'document' | 'script' | 'style' | 'image' | 'font' | 'media' | 'link' | 'form' | 'fetch' | 'websocket';
  element: string;
  /** The attribute or CSS property. */
  attribute: string;
  method: string;
}

/** Takes an absolute URL. Returns the URL to use, or null to refuse. */
export type URLPolicy = (url: string, use: URLUse) => string | URL | null | undefined;

/** A filter chain, a nested object, or a list with the filters of its items. */
export type Params = string | { [field: string]: Params } | [Params] | Params[];

export interface APIFunction {
  params?: Record<string, Params>;
  // biome-ignore lint/suspicious/noExplicitAny: its shape is that of params
  call: (args: any) => unknown;
}

export interface Limits {
  nodes: number;
  timers: number;
  requests: number;
  storage: number;
  /** How many bytes an app's databases may hold together. */
  indexedDB: number;
  violations: number;
  workers: number;
  /** How many milliseconds the guest may hold the thread. There is no limit by default. */
  time: number;
}

export interface Violation {
  rule: string;
  message: string;
  /** Where a guest was stopped by `limits.time`. */
  filename?: string;
  lineno?: number;
}

/** An error of a guest, copied into the container's realm. */
export interface GuestError extends Error {
  filename?: string;
  lineno?: number;
  colno?: number;
}

export interface GuestOptions {
  /** A gadget, the default, shares frozen built-ins. An app has its own, and more of what a page has. */
  profile?: 'gadget' | 'app';
  /** The key for storage and saved choices. */
  id?: string;
  baseURL?: string | URL;
  /** A list has prefixes: each an origin and whole path segments. It adds to the folder of the page that is loaded. */
  urlPolicy?: URLPolicy | readonly (string | URL)[];
  /** Folders whose responses are the same for every user, so that the browser's cache may serve them. */
  publicURLs?: (string | URL)[];
  /** True lets the guest set attributes on its html and body. It is the default for an app. */
  rootAttributes?: boolean;
  /** 'page' leaves media queries and viewport units to the container's window. */
  viewport?: 'box' | 'page';
  /** False removes `document.createVirtualDocument`. */
  nesting?: boolean;
  /** The default is handler for a gadget, and recent for an app. */
  focus?: 'handler' | 'recent';
  trustDomain?: string;
  features?: string[];
  /** Selects one of the runtime's feature maps. */
  kind?: string;
  widget?: Widget;
  api?: Record<string, Record<string, APIFunction>>;
  /** Replaces the messages of filter failures, by error code. */
  messages?: Record<string, string>;
  limits?: Partial<Limits>;
  onViolation?: (violation: Violation) => void;
  onError?: (error: GuestError) => void;
}

/** What a guest has been refused, as options and rules to paste. It is plain JSON, and grants nothing. */
export interface Needs {
  profile: 'gadget' | 'app';
  urlPolicy: string[];
  /** For the guest's trust domain. */
  rules: Record<string, 'allow'>;
  /** The APIs that it has looked for and that no option gives. */
  missing: string[];
}

export interface Guest {
  readonly id: string | undefined;
  /** The real shadow root. */
  readonly root: ShadowRoot;
  /** Runs a classic script. Returns its completion value if that is a primitive, and throws what it throws. */
  run(source: string, filename?: string): unknown;
  /** Loads a whole page, or the widget's start page. Resolves after its load event. */
  load(url?: string | URL): Promise<void>;
  loadHTML(html: string): Promise<void>;
  /** Fires a CustomEvent with a copy of detail at the guest's window. */
  send(type: string, detail?: unknown): void;
  needs(): Needs;
  dispose(): void;
}

export interface Choice {
  id: string;
  rule: string;
  allow: boolean;
  remember: Persistence;
}

export interface Runtime {
  attach(element: Element, options?: GuestOptions): Guest;
  /** Gives both guests a global of this name, through which `from` can hand nodes to `to`. */
  channel(from: Guest, to: Guest, name?: string): void;
  /** Fetches the widget in a folder and checks its signature. */
  openWidget(url: string | URL): Promise<Widget>;
  /** Lists the saved choices of one guest id, or of all. */
  choices(id?: string): Choice[];
  /** Forgets a guest's choice for one rule, or for all. */
  revoke(id: string, rule?: string): void;
  /** Removes the Web Storage, cookies and databases of a guest id, whether or not such a guest is attached. */
  clearStorage(id: string): Promise<void>;
  /** The size of the Go module's memory, in bytes. */
  memory(): number;
  /** Disposes of every guest and removes the private realm. */
  dispose(): void;
}
