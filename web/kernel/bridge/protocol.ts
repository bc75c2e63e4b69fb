/** What the kernel and the container's module know of each other. */
import type { GuestSettings } from './seam.gen.ts';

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
  settings: GuestSettings;
  urlPolicy?: (url: string, use: Record<string, string>) => unknown;
  violation(rule: string, message: string, place?: Pick<Failure, 'filename' | 'lineno'>): void;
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
  needs(): Outcome;
  connect(other: Tenant, name: string): Outcome;
  dispose(): void;
}

export interface Wasm {
  url: string;
  module: WebAssembly.Module;
}

/** The options of createRuntime. */
export interface Config {
  /** Those that are plain data, as JSON. */
  options: string;
  /** The whitelists that were given as objects, by the URLs that stand for them. */
  whitelists: Map<string, unknown>;
}

/** What the kernel gives the container. Every method returns or resolves to an Outcome. */
export interface Entry {
  start(page: Window, wasm: Wasm, config: Config): Promise<Outcome>;
  attach(element: Element, owner: Owner): Outcome;
  choices(id: string | undefined): Outcome;
  revoke(id: string, rule: string | undefined): Outcome;
  clearStorage(id: string): Promise<Outcome>;
  openWidget(url: string): Promise<Outcome>;
  memory(): number;
}
