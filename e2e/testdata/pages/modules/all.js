export * from './counter.js';
export * as space from './counter.js';
export { default as describe } from './counter.js';
