/** What Go tells the kernel about interfaces, and what the container tells it about guests. */

// biome-ignore lint/suspicious/noExplicitAny: real objects are reached by names that only Go knows
export type Real = any;
export type Handler = (this: unknown, ...args: unknown[]) => unknown;
export type Primitive = 'string' | 'number' | 'boolean' | 'mixed';

/** An IDL type, flattened over its unions and overloads. */
export interface Union {
  primitive?: Primitive;
  nullable?: boolean;
  nullIsEmpty?: boolean;
  interfaces?: string[];
  dictionaries?: string[];
  sequence?: Type;
  record?: Type;
  /** The method of a callback interface, or '' for a function. */
  callback?: string;
  buffer?: boolean;
  /** The browser only stores the value. */
  any?: boolean;
  /** The browser reads the value, so it gets a copy. */
  data?: boolean;
}
export type Type = Primitive | Union;

/** A vtable.Member, with the flags of its IDL. */
export interface Member {
  name: string;
  id: number;
  kind: 'attribute' | 'operation' | 'const' | 'handler';
  params: Type[];
  required?: string;
  variadic?: boolean;
  static?: boolean;
  promise?: boolean;
  givesDictionary?: boolean;
  readonly?: boolean;
  unscopable?: boolean;
  forward?: string;
  get?: boolean;
  set?: boolean;
  call?: boolean;
  when?: number;
  vet?: string;
  attr?: string;
  mechanism?: string;
  inserts?: boolean;
  layout?: boolean;
  same?: boolean;
  data?: boolean;
}

/** A vtable.Interface. */
export interface Description {
  name: string;
  id: number;
  parent?: string;
  members: Member[];
  iterable: '' | '1' | '2';
  indexed: boolean;
  setItem: string;
  namespace: boolean;
  factory: boolean;
  tied: boolean;
  named?: { get: string; set: string; delete: string; keys: string; enumerable: boolean };
}

export const READ = 0;
export const WRITE = 1;
export const INVOKE = 2;

/** vtable.Made: the realm's native accessors do not apply to the object. */
export const MADE = 1;

/** An error as plain data, which is how errors cross to the container. */
export interface Failure {
  name: string;
  message: string;
  /** True for a DOMException. */
  ofDOM?: boolean;
  stack?: string;
  filename?: string;
  lineno?: number;
  colno?: number;
}

/** The container's side of one guest. Its functions may throw, and their errors stay out of reach. */
export interface Owner {
  /** The options that are plain data, for Go to read. */
  options: Record<string, unknown>;
  urlPolicy?: (url: string, use: Record<string, string>) => unknown;
  violation(rule: string, message: string): void;
  error(failure: Failure): void;
  prompt(rule: string, choices: string[]): Promise<unknown>;
  callAPI(name: string, json: string, files: Blob[]): Promise<unknown>;
}

/** How an operation of the container ended. */
export type Outcome = { value: unknown } | { failure: Failure } | { thrown: unknown };

/** The kernel's side of one guest, as the container holds it. */
export interface Tenant {
  root: ShadowRoot;
  run(source: string, filename: string | undefined): Outcome;
  load(url: string | undefined, html: string | undefined): Promise<Outcome>;
  send(type: string, detail: unknown): Outcome;
  connect(other: Tenant, name: string): Outcome;
  dispose(): void;
}

export interface Wasm {
  url: string;
  bytes: ArrayBuffer;
}

/** What realm.html gives the container. Every method returns or resolves to an Outcome. */
export interface Entry {
  start(page: Window, wasm: Wasm, config: Record<string, unknown>): Promise<Outcome>;
  attach(element: Element, owner: Owner): Outcome;
  service(name: string, ...args: unknown[]): Outcome;
  openWidget(url: string): Promise<Outcome>;
  memory(): number;
}
