// Code generated from vtable/seam/*.webidl; DO NOT EDIT.

/** What can be done with the objects of an interface, as bits. */
export const Cloning = {
  copied: 1,
  moved: 2,
} as const;

/** The handles that never change. */
export const Handle = {
  undefined: 0,
  null: 1,
  true: 2,
  false: 3,
  kernel: 4,
  realm: 5,
  page: 6,
} as const;

/** The JavaScript type of a value. */
export const Kind = {
  other: 0,
  string: 1,
  number: 2,
  object: 3,
} as const;

/** What Go leaves for the kernel to do once it has returned. */
export const Effect = {
  call: 0,
  tail: 1,
  attempt: 2,
  set: 3,
  note: 4,
} as const;

/** What is done to a member. */
export const Op = {
  read: 0,
  write: 1,
  invoke: 2,
} as const;

/** What the hot check makes of a value. */
export const Verdict = {
  asWritten: 0,
  withPrefix: 1,
  inFull: 2,
} as const;

export const Fixed = {
  /** The size of the buffer into which the kernel copies a value for the hot check. */
  inboxSize: 1024,
  /** The guard of an object to which the realm's native members do not apply. */
  madeGuard: 1,
  mostInterfaces: 640,
  /** Above the Op of a call are three bits for each of so many of its first values: the fixed Handle plus one, or 0. */
  opBits: 2,
  fixedPlaces: 9,
  /** The guard of an element that is like any other, but for its name. */
  standInGuard: 2,
  /** The nominal type of the hot check for the value of a CSS property. */
  plainCSS: 100,
  /** That for a URL which is absolute, and spelt as a browser would. */
  canonicalURL: 101,
} as const;

/** What a global name is: a rewrite.Status. */
export const Binding = {
  none: 0,
  existing: 1,
  constant: 2,
  variable: 3,
  lexical: 4,
} as const;

/** What the parts of a database count for, in bytes, besides their content. */
export const Weight = {
  item: 8,
  entry: 48,
  blob: 512,
  /** Each database is a file. The first few are not counted, so that a small limit can be used. */
  database: 32768,
  freeDatabases: 8,
} as const;

/** The global function through which Go installs an interface. */
export type Installer = 'installInterface';

export type MemberKind = 'attribute' | 'operation' | 'const' | 'handler';

/** The nominal type of a method's arguments. */
export type Vet = 'name' | 'classes' | 'selector' | 'tag';

/** A closure of the kernel that stands in for a native operation. */
export type FastPath =
  | 'createElement'
  | 'createElementNS'
  | 'createLeaf'
  | 'byName'
  | 'readByName'
  | 'getAttribute'
  | 'setAttribute'
  | 'hasAttribute'
  | 'removeAttribute'
  | 'addListener'
  | 'removeListener'
  | 'addChangeListener'
  | 'removeChangeListener'
  | 'target'
  | 'currentTarget'
  | 'ownDocument'
  | 'currentEvent'
  | 'clone'
  | 'post'
  | 'serialize'
  | 'newStream'
  | 'relay'
  | 'ofRealm'
  | 'ifNull'
  | 'noted'
  | 'ifNoted'
  | 'unlessNoted'
  | 'now'
  | 'markup'
  | 'fill'
  | 'addMarkup'
  | 'toggleAttribute'
  | 'search'
  | 'removeProperty'
  | 'boundingRect'
  | 'relatedTarget'
  | 'timeStamp'
  | 'view'
  | 'pagePoint'
  | 'composedPath'
  | 'newEvent'
  | 'dispatch'
  | 'click'
  | 'copyNode'
  | 'ownStyle'
  | 'ownTokens'
  | 'ownData'
  | 'getData'
  | 'setData'
  | 'computedStyle'
  | 'getProperty'
  | 'setProperty';

export type Iteration = 'values' | 'pairs' | 'set' | 'async';

/** The hidden members that the kernel itself uses. */
export type Hidden = '#entries' | '#named';

/** How a value of the language is copied for a guest. */
export type Copy = 'array' | 'object' | 'map' | 'set' | 'promise' | 'buffer' | 'view' | 'clone' | 'error' | 'exception';

export type ResourceKind = 'script' | 'style';

export type Moment = 'now' | 'deferred' | 'soon' | 'in order';

/** How code is being run. */
export type Goal = 'script' | 'eval' | 'direct' | 'module';

/** The functions of the container's window that start a timer. */
export type Clock = 'setTimeout' | 'setInterval' | 'requestAnimationFrame' | 'requestIdleCallback';

/** Numbers are handles, unless their names say otherwise. An import that can throw returns -1, since an exception must not unwind through Go. */
export interface Imports {
  canonical(handle: number): number;
  intern(name: number, length: number): number;
  get(target: number, nameId: number): number;
  set(target: number, nameId: number, to: number): number;
  index(list: number, place: number): number;
  call(target: number, nameId: number, args: number, count: number): number;
  construct(target: number, args: number, count: number): number;
  later(effectId: number, target: number, nameId: number, args: number, count: number): void;
  list(items: number, count: number): number;
  record(): number;
  note(target: number, key: number): number;
  setNote(target: number, key: number, to: number): number;
  kind(handle: number): number;
  same(a: number, b: number): boolean;
  number(handle: number): number;
  /** Copies a value out if it fits. If not, it returns a larger size to try. */
  read(handle: number, into: number, size: number): number;
  fromNumber(n: number): number;
  fromString(text: number, length: number): number;
  fromName(nameId: number): number;
}

export interface Exports {
  /** Runs a member, or the service with the id's complement. The guest, the receiver and the arguments have the handles from base on. It returns -1 if the handler throws. */
  call(id: number, op: number, base: number, count: number): number;
  inbox(): number;
  /** Gives a Verdict on the value in the inbox. */
  check(nominal: number, length: number): number;
}

/** The real form of the elements of one definition. */
export interface ElementPlan {
  tag: string;
  /** A selector that tells them from others of that tag, or "". */
  selector: string;
  /** The interface that they inherit. */
  base: string;
}

export interface CustomLayout {
  /** A selector for all that may be a custom element or hold a shadow tree. */
  candidates: string;
  /** The real attribute that a custom element has. */
  marker: string;
}

/** An attribute as the guest sees it. */
export interface SeenAttribute {
  name: string;
  namespace: string | null | undefined;
  value: string | null | undefined;
}

export interface Needs {
  app: boolean;
  prefixes: Array<string>;
  /** The trust rules to allow. */
  rules: Array<string>;
  /** What no option gives. */
  missing: Array<string>;
}

/** A vtable.Member, with the flags of its IDL. */
export interface Member {
  name: string;
  id: number;
  kind: MemberKind;
  /** The types of the arguments, or the value of a constant. */
  params: unknown;
  needs?: number;
  variadic?: boolean;
  isStatic?: boolean;
  promise?: boolean;
  readOnly?: boolean;
  unscopable?: boolean;
  forward?: string;
  get?: boolean;
  set?: boolean;
  call?: boolean;
  when?: number;
  vet?: Vet;
  attr?: string;
  fastPath?: FastPath;
  inserts?: boolean;
  layout?: boolean;
  reveals?: boolean;
  same?: boolean;
  data?: boolean;
  /** True if custom elements react when it returns, and then if it moves nodes without disconnecting them. */
  reacts?: boolean;
  moves?: boolean;
  /** The fast path of an attribute's setter. */
  fastSet?: FastPath;
  /** What a fast path needs to know of its member: a name, a selector or a pattern, and the key of a note. */
  detail?: string;
  note?: number;
  /** True if a result other than null stays the same while the node belongs to the container's document. */
  lasting?: boolean;
  /** True if it reflects an attribute that may hold a URL, as a string. */
  url?: boolean;
}

/** The members that serve an object's named properties. */
export interface Named {
  get: string;
  set?: string;
  delete?: string;
  keys?: string;
  /** True if the names show in for-in. */
  enumerable?: boolean;
  /** True if a name hides what the prototypes have. */
  overrides?: boolean;
}

/** A vtable.Interface. */
export interface Description {
  name: string;
  id: number;
  parent?: string;
  members: Array<Member>;
  iteration?: Iteration;
  indexed?: boolean;
  getItem?: string;
  setItem?: string;
  /** True if only an app has its indexed and named properties. */
  forApps?: boolean;
  isNamespace?: boolean;
  factory?: boolean;
  tied?: boolean;
  named?: Named | null | undefined;
  /** True if each plain method gets code of its own, for interfaces that are called thousands of times in a frame. */
  hot?: boolean;
}

/** Which vtable serves a real object. */
export interface Classification {
  name: string;
  guard: number;
  /** True if it serves every object with the same prototype. */
  stable: boolean;
}

/** How the values of one attribute of one tag, or of one Vet, are vetted. */
export interface Rule {
  /** The nominal type for the hot check, or -1 if only the full path will do. */
  nominal: number;
  /** True if any value will do. */
  free: boolean;
  /** What the real value starts with. */
  prefix: string;
  /** True if that is so only of values that have no unit of the guest's own. */
  lengths?: boolean;
  /** True if a change needs the full path while the element has focus. */
  reveals?: boolean;
  /** True if the attribute holds declarations that are vetted one by one. The name is that of its kept form. */
  keptStyle?: string;
  /** The name of the kept form, which is what the guest wrote if it is there. With onlyKept the real attribute never is. */
  kept?: string;
  onlyKept?: boolean;
  /** True if a change is one of the kept form, and nothing else. */
  inert?: boolean;
  /** For an attribute that holds one URL: what realURL is to be told of its use, and the target that must go with it, if any. */
  url?: number;
  target?: string;
}

/** What a window has besides its members. */
export interface WindowLayout {
  interfaces: Array<string>;
  /** Objects of the language that a compartment lacks until it is given them. */
  endowments: Array<string>;
  /** Names that a gadget cannot reassign, which makes them faster to read, and those that an app cannot. */
  constants: Array<string>;
  appConstants: Array<string>;
  /** What a compartment comes with and a guest must not have. */
  removed: Array<string>;
  /** Names of the window itself. */
  selves: Array<string>;
}

export interface Configuration {
  /** The URL of a whitelist that Go lacks. It is asked again once the kernel has fetched that. */
  wanted?: string;
  warnings: Array<string>;
}

export interface GuestSettings {
  /** The options that are plain data. */
  json: string;
  hasPolicy: boolean;
  widget?: object | null | undefined;
}

export interface Housing {
  root: ShadowRoot;
  box: Element;
  /** True for the app profile. */
  app: boolean;
  /** limits.time, or 0. */
  timeLimit: number;
}

/** What a guest's trust domain and options make of its members. */
export interface Exposure {
  /** The members that need a check. */
  rules: Array<string>;
  /** The members and globals that do not exist. */
  absent: Array<string>;
  /** The container's functions that do. */
  api: Array<string>;
}

export interface Choice {
  id: string;
  rule: string;
  allow: boolean;
  remember: string;
}

export interface Filtered {
  /** The argument as the filters leave it, with its failures if there is a message. */
  json: string;
  message?: string;
}

export interface ErrorReport {
  name: string;
  message: string;
  filename?: string | null | undefined;
  lineno?: number;
  colno?: number;
}

/** What Go makes of a script. */
export interface ScriptPlan {
  element: Element | null | undefined;
  module?: boolean;
  url: string;
  /** The text of an inline script. */
  source?: string;
  /** The line of the page on which that text starts. */
  line?: number;
  charset: string;
  when: Moment;
}

export interface PageParts {
  head: Element;
  body: Element;
  /** A selector for its scripts. */
  scripts: Array<Element>;
}

export interface ModuleRequest {
  specifier: string;
  type: string;
}

/** A name of one module, and the name that it has in a requested one ("*" for all of it). */
export interface ModuleLink {
  name: string;
  request: number;
  imported: string;
}

export interface ModuleLinks {
  requests: Array<ModuleRequest>;
  imports: Array<ModuleLink>;
  reexports: Array<ModuleLink>;
  stars: Array<number>;
}

/** Why Go could not read a script. */
export interface Unreadable {
  why: string;
  line: number;
  column: number;
  /** True if the engine, which may know newer syntax, can try the text as it is. */
  tryAnyway: boolean;
}

export interface Rewritten {
  /** Those of a rewrite.Result. */
  edits: string;
  failure?: Unreadable | null | undefined;
  links?: ModuleLinks | null | undefined;
}

export interface WidgetPlace {
  folder: string;
  /** The path of its signature file. */
  manifest: string;
  init: RequestInit;
}

/** A widget's signature file, read. */
export interface Signed {
  payload: string;
  key: string;
  signature: string;
  paths: Array<string>;
}

export interface WidgetFile {
  path: string;
  blob: Blob;
  bytes: Uint8Array;
  digest?: Uint8Array | null | undefined;
}

/** What can be done as it is with a plain value of a CSS property. */
export interface PropertyRule {
  read: boolean;
  /** True if the empty value can be read too. */
  readEmpty: boolean;
  write: boolean;
}

/** The keys of the notes on events, and of that on an element whose click method is under way. */
export interface EventNotes {
  cancelable: number;
  composed: number;
  view: number;
  inBox: number;
  trusted: number;
  held: number;
  clicking: number;
}

/** What every event of a guest really has. It has no view. */
export interface Imposed {
  cancelable: boolean;
  composed: boolean;
}

export interface EventRules {
  notes: EventNotes;
  imposed: Imposed;
  /** The fields that a click is asked for with. */
  click: object;
  /** The types whose dispatch only the full path can do. */
  decided: Array<string>;
  /** Selectors for the elements that could answer a click, those that the browser may toggle, those that then do nothing unless they have a form, those that take no click, and those that could answer or are hosts. */
  answering: string;
  toggling: string;
  idle: string;
  disabled: string;
  around: string;
}

export interface MarkupRules {
  /** A pattern that all markup in real form matches that the guest's would not, and one for markup that is unlikely to be plain. */
  realForms: string;
  doubtful: string;
  /** Plain markup is no longer than this, and goes only into an element of this namespace with no other guard than these. */
  longest: number;
  namespace: string;
  allowedGuards: number;
}

export interface DatabaseTerms {
  /** What the real names of the guest's databases start with. */
  prefix: string;
  limit: number;
  /** False if they end with the guest. */
  lasting: boolean;
}

/** A guest's customElements. */
export interface Registry {
  define(name: string, maker: unknown, base: string | null | undefined): void;
  get(name: string): unknown;
  getName(maker: unknown): string | null | undefined;
  whenDefined(name: string): Promise<unknown>;
  /** Gives what createElement is to, for an element that has just been made. */
  finish(element: Element): Element;
  attachInternals(element: Element): ElementInternals;
  /** Is extractContents, which copies the elements that it cuts through. */
  extract(range: Range): DocumentFragment;
  forbidsShadow(element: Element): boolean;
}

/** The reactions of its custom elements. */
export interface Reactions {
  /** Has the elements of a tree upgraded when the call ends. A copy of a custom element is none until then. */
  upgrade(tree: Node): void;
  /** Follows what enters and leaves a shadow tree. */
  follow(root: ShadowRoot): void;
  /** Reports whether a record tells of the kernel's own doing. */
  hides(record: MutationRecord): boolean;
}

export interface Kernel {
  /** The runtime's options that are plain data. */
  readonly options: string;
  /** The whitelists that have been fetched or given: bytes, or the text of why not. */
  readonly whitelists: Map<string, unknown>;
  /** True while a guest's own dispatch makes the browser fire events that it calls trusted. */
  readonly provoked: boolean;
  /** A listener that stops an event while that is true, and needs very little stack. */
  readonly stopProvoked: object;
  /** Names the interface and guard of one real object. */
  mark(real: object, name: string, guard: number): void;
  /** Lets the box of a virtual document stand for its shadow root. */
  alias(box: Element, root: ShadowRoot): void;
  /** Makes an error as a guest may hold it. */
  error(name: string, message: string): object;
  /** Says why the handler that is ending has thrown. */
  fail(name: string, message: string): void;
  /** Throws a RangeError unless about a tenth of the stack is free. */
  needStack(): void;
  /** Parses a URL in one crossing, since markup can hold thousands. It gives undefined for what is not one. */
  resolve(reference: string, base: string): string | null | undefined;
  /** Makes a live collection for a selector, where the DOM has none to offer. */
  liveQuery(root: ParentNode, selector: string): object;
  /** Makes a collection of one element and then the items of a live one. */
  prefixed(first: Element, rest: HTMLCollection): object;
  descendants(parent: ParentNode): number;
  /** Starts to note which guest takes each node out of a tree. */
  follow(root: Node): void;
  /** Gives the key of the guest that took the outermost of a node and its ancestors that any has taken, or 0. */
  takerOf(node: Node): number;
  /** Has a real clone deserialized, once, for the guest whose kept data it is. */
  markClone(clone: object): void;
  /** Calls a method that can fire events, and passes its result on. */
  invokeThen(target: object, method: string, args: unknown[], then: (...args: unknown[]) => unknown): unknown;
  /** Makes a listener that passes on only the events that the browser calls trusted. */
  ifTrusted(listener: (...args: unknown[]) => unknown): (...args: unknown[]) => unknown;
  /** Reports whether the container's document takes markup as a string, and as it is. */
  takesMarkup(): boolean;
  /** Gives the corner of a viewport, and moves a real rectangle into its coordinates. */
  originOf(viewport: Element): object;
  inBox(viewport: Element, rect: DOMRectReadOnly): DOMRectReadOnly;
}

/** One page of one guest. */
export interface Guest {
  /** Tells this page from every other in the runtime. */
  readonly key: number;
  readonly alive: boolean;
  readonly attachment: Attachment;
  readonly root: ShadowRoot;
  /** The real target of the events of the guest's window. */
  readonly window: EventTarget;
  /** Aborts when the guest is disposed. */
  readonly signal: AbortSignal;
  /** The last trusted event of each type that reached the guest. */
  readonly trusted: Map<string, Event>;
  /** The event that a passive listener is hearing. */
  readonly passiveFor: Event | null | undefined;
  /** Plain data that Go keeps for the guest, which gets the same object each time that it asks. */
  readonly kept: WeakSet<object>;
  readonly loader: Loader;
  readonly network: Network;
  readonly timers: Timers;
  /** Notices the changes that leave style sheets out of date. */
  readonly styleObserver: MutationObserver;
  readonly stylesDirty: boolean;
  /** True while the viewport must be settled before layout is read. */
  unsettled: boolean;
  /** True once the guest's styles depend on the size of its box, which the container can change between two calls. */
  followsBox: boolean;
  /** True from the start of such a call until the box has been measured. */
  unmeasured: boolean;
  /** True once the guest shares nodes, or is disposed: each use of a node then asks Go. */
  checked: boolean;
  /** True until the guest has a second document, which a node could then belong to. */
  soleDocument: boolean;
  /** True until it has a second virtual one, or a closed shadow root. */
  plainTrees: boolean;
  /** How far its box is scrolled, left and top, until that may have changed. */
  scrolled: unknown[] | null | undefined;
  /** How many more nodes may be inserted before Go counts them. */
  allowance: number;
  /** A selector for the elements whose insertion Go must see. */
  watched: string;
  tellViolation(rule: string, message: string): void;
  /** Reports whether the guest has a wrapper for a real object. */
  holds(real: object): boolean;
  /** Makes the wrapper of one real object stand for another of the same interface. */
  rebind(from: object, to: object): void;
  /** Has a method of an object called on disposal, if the object lives that long. */
  endWith(target: object, method: string): void;
  /** Gives a Binding. */
  binding(name: string): number;
  staleStyles(): void;
  flushStyles(): void;
  /** Review runs after each listener, and the event is cancelled if it fails. */
  dispatch(target: EventTarget, event: Event, review: ((...args: unknown[]) => unknown) | null | undefined): boolean;
  /** Calls a method that makes the browser fire events which it calls trusted. */
  provoke(target: object, method: string, args: unknown[]): unknown;
  /** The same, where an exception means nothing. */
  tryProvoke(target: object, method: string, args: unknown[]): void;
  /** Gives the relatedTarget that an event had when the guest last met it. */
  relatedTarget(event: Event): EventTarget | null | undefined;
  /** Sets an event handler from the text of an attribute, or removes it. */
  setHandlerSource(target: EventTarget, type: string, source: string | null | undefined): void;
  /** Gives the guest's error event, and then the container, an exception that nobody caught. */
  uncaught(thrown: unknown, filename?: string): void;
  /** Reads a form, which fires formdata at it, and passes the data on. */
  readForm(form: HTMLFormElement, submitter: HTMLElement | null | undefined, then: (...args: unknown[]) => unknown): unknown;
  runService(id: number, args: unknown[]): unknown;
  /** Makes a function that runs a service with some arguments and then its own, unless the guest is gone. */
  bindService(id: number, bound: unknown[]): (...args: unknown[]) => unknown;
  readonly registry: Registry;
  /** Absent until the guest has defined an element. */
  readonly reactions: Reactions | null | undefined;
  /** Is dispatch for an event that starts in one. If it is carried, a carrier goes the way in its place, and its listeners get the event. The stop is the carrier's relatedTarget. */
  dispatchFromShadow(
    target: Node,
    event: Event,
    carried: boolean,
    stop: EventTarget | null | undefined,
    review: ((...args: unknown[]) => unknown) | null | undefined,
  ): boolean;
  forgetPropertyRules(): void;
  readonly styles: Styles;
}

/** What lasts from attach to dispose, while the guest's pages come and go. */
export interface Attachment {
  readonly guest: Guest;
  /** Asks the container's policy. It gives a URL, true, a promise in place of any, or for all else undefined. */
  policy(url: string, kind: string, element: string, attribute: string, method: string): unknown;
  /** Resolves to the user's answer. Requests for one rule share one prompt. */
  ask(rule: string): Promise<boolean>;
  /** Adds a real object to the guest's global object, and to those of its later pages. */
  give(name: string, real: object): void;
  /** Follows a form or a change of location. */
  navigate(url: string, response: Promise<Response>): void;
  readonly databases: Databases;
}

export interface Loader {
  readonly currentScript: Element | null | undefined;
  /** Fetches a style sheet, and calls back with its text or null. */
  style(url: string, arrived: (...args: unknown[]) => unknown): void;
  /** Starts fetching a script before the parser gets to it. */
  preload(url: string, charset: string): void;
  /** Runs a script that the guest has inserted. */
  start(plan: ScriptPlan): void;
  /** Percent-encodes what is not ASCII in a query, by the lower-case name of a legacy encoding. */
  encodeQuery(query: string, encoding: string): string;
  newWorker(): RealWorker;
}

/** A response that has been read whole. */
export interface Fetched {
  readonly response: Response;
  readonly bytes: Uint8Array;
}

export interface Network {
  /** How many requests have no response yet. */
  readonly inFlight: number;
  send(url: string, init: RequestInit, request: Request | null | undefined): Promise<Response>;
  /** Gives a response that Go already has, as a request would. */
  answer(response: Response, request: Request | null | undefined): Promise<Response>;
  /** Reads a copy of a body. It gives undefined if that fails or is too large. */
  copyBody(response: Response, largest: number): Promise<Blob | null | undefined>;
  read(pending: Promise<Response>): Promise<Fetched>;
  /** Makes the object behind an EventSource, which asks for its requests with requestEvents. */
  eventSource(url: string, withCredentials: boolean): EventTarget;
  /** Counts a socket as in flight until it closes, and closes it with the guest. */
  hold(socket: WebSocket): void;
}

export interface Timers {
  readonly size: number;
  /** Returns an id of the guest's own. With no args the callback gets the browser's. */
  start(clock: Clock, run: (...args: unknown[]) => unknown, delay: number, args: unknown[] | null | undefined): number;
  stop(id: number): void;
  /** Gives the guest's own promise for a method of the scheduler. */
  post(method: string, callback: unknown, options: unknown): object;
}

export interface Databases {
  /** Serves a member whose real object has other names, or more in it, than the guest is to see, or that writes. */
  use(member: string, real: object, args: unknown[]): unknown;
}

/** A guest's style sheets, and the shadow roots that have them. None is kept alive by being listed. */
export interface Styles {
  /** Has the sheets of a root looked at again before the next layout. */
  stale(root: ShadowRoot): void;
  /** Gives those roots and the ones in which the style observer has seen a change, and forgets them. */
  takeStale(): Array<ShadowRoot>;
  addRoot(root: ShadowRoot): void;
  roots(): Array<ShadowRoot>;
  addSheet(sheet: object): void;
  sheets(): Array<object>;
  /** Lists the rules at any depth that are of one of some interfaces. */
  rulesOf(sheet: object, interfaces: Array<string>): Array<object>;
  /** Sets an attribute on the roots' hosts and all around them, up to an element with a class, which must be there. */
  markHosts(marker: string, upTo: string): void;
  /** Gives the guest's promise for a real one, and the same each time. */
  samePromise(promise: object): object;
  /** Makes the guest's array for an attribute of a wrapped object. A hidden attribute of the same name gives its items. */
  observableArray(holder: object, name: string): object;
}

/** The real side of a guest's Worker. */
export interface RealWorker {
  begin(url: string, module: boolean, name: string): void;
}
