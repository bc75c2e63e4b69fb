/** The entry `domita/embedded`, which holds the module itself, for bundlers that copy no files. */
import { asModule, packaged } from './assets.ts';

export * from './api.ts';

/** The build supplies domita.wasm, as gzip in base 64. */
declare const MODULE: string;

packaged.realm = () => undefined;
packaged.wasm = async () => {
  const text = atob(MODULE);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return { name: 'domita/embedded', response: asModule(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))) };
};
