/** What a worker and the kernel tell each other. The worker's side is the guest's to forge, so the kernel trusts none of it. */
import type { ModuleLinks, Unreadable } from '../kernel/bridge/seam.gen.ts';

/** A message, with what was transferred for it. */
export interface Letter {
  data: unknown;
  transfer: Transferable[];
}

export interface Script {
  code: string;
  /** What stands for its URL in a stack trace. */
  label: string;
  links?: ModuleLinks | null | undefined;
  unreadable?: Unreadable | null | undefined;
}

/** What a Response is made from. */
export interface Answer<Body> {
  status: number;
  statusText: string;
  headers: [string, string][];
  body: Body;
}

export interface Failed {
  failed: string;
}

export type Kind = 'script' | 'module' | 'json' | 'bytes';
/** What a worker can have without waiting, by its kind and URL. */
export type Files = Map<string, Script | Answer<ArrayBuffer> | Failed>;
export const keyOf = (kind: Kind, url: string): string => `${kind} ${url}`;

export interface Plan {
  url: string;
  module: boolean;
  name: string;
  /** The text of a blob that another worker has made. */
  text?: string | undefined;
}

/** The first message, which comes with the port for all else. */
export interface Start extends Plan {
  globals: string[];
  files: Files;
  /** The file for whose lack the last run was ended. */
  awaited: string | undefined;
}

export interface Thrown {
  op: 'error';
  /** As the event has it. */
  text: string;
  name: string;
  message: string;
  /** With the labels of scripts. */
  trace: string;
}

/** What the holder of a Worker hears. */
export type Output = ({ op: 'message' } & Letter) | Thrown | ({ op: 'failed' } & Failed) | { op: 'unreadable' };

export type Question =
  { op: 'load'; kind: Kind; url: string; text: string | undefined } | { op: 'fetch'; url: string; init: RequestInit };

export type FromWorker =
  | Exclude<Output, { op: 'unreadable' }>
  | (Question & { id: number })
  | (Omit<Thrown, 'op'> & { op: 'rejection' })
  | { op: 'abort'; id: number }
  | { op: 'missing'; kind: Kind; urls: string[] }
  | ({ op: 'spawn' } & Plan)
  | { op: 'ready' | 'caught up' | 'closed' };

export type ToWorker = { id: number; answer: unknown } | { files: Files };
