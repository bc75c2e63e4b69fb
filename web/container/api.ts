export { DomitaFrame } from './frame.ts';
export type * from './options.ts';
export { proxyPolicy } from './proxy-policy.ts';
export { createRuntime } from './runtime.ts';
