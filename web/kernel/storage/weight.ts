/**
 * What records and indexes count for against a guest's limit. Removing a record gives back
 * what storing it took, so a clone must weigh the same before it is stored and after it is read.
 */
import { type Foreign, isObject } from '../bridge/real.ts';
import { Weight } from '../bridge/seam.gen.ts';
import { tagOf } from '../wrappers/copy.ts';

type KeyPath = string | string[];
export type IndexShape = Pick<IDBIndex, 'name' | 'keyPath' | 'multiEntry'>;

const textWeight = (text: string): number => text.length * (/[\u0100-\uffff]/.test(text) ? 2 : 1);
export const nameWeight = (name: string, keyPath: KeyPath | null = ''): number => Weight.entry + 2 * `${name}${keyPath}`.length;

const sum = <T>(items: T[], weigh: (item: T) => number): number => items.reduce((total, item) => total + weigh(item), 0);

/** What an object holds in bytes of its own. Part gets each value that is stored with it. */
function objectWeight(value: Foreign, part: (value: unknown) => void): number {
  const parts = (items: Iterable<unknown>, bytes = 0): number => {
    for (const item of items) part(item);
    return bytes;
  };
  if (ArrayBuffer.isView(value)) return parts([value.buffer]);
  if (value instanceof Blob) return parts([value.type, (value as File).name], Weight.blob + value.size);
  const tag = tagOf(value);
  switch (tag) {
    case 'Object':
    case 'Array':
      return parts(Object.values(value), sum(Object.keys(value), textWeight));
    case 'Map':
      return parts(value.keys(), parts(value.values()));
    case 'Set':
    case 'FileList':
      return parts(value);
    case 'ArrayBuffer':
      return value.byteLength;
    case 'Boolean':
    case 'Number':
    case 'BigInt':
    case 'String':
    case 'Date':
      return parts([value.valueOf()]);
    case 'RegExp':
      return parts([value.source]);
    case 'Error':
      return parts([value.message, value.stack, value.cause]);
    case 'DOMException':
      return parts([value.message, value.name]);
    case 'ImageData':
      return value.data.byteLength;
    case 'ImageBitmap':
      return 4 * value.width * value.height;
    case 'CryptoKey':
      // These two keep bytes of any length, and do not tell how many.
      if (/^(HKDF|PBKDF2)$/.test(value.algorithm.name)) return Infinity;
      return Weight.blob + (value.algorithm.modulusLength ?? value.algorithm.length ?? 0);
  }
  return /^DOM(Point|Rect|Quad|Matrix)/.test(tag) ? 16 * Weight.item : Infinity;
}

/** An object is stored once, however often it is referred to. */
function valueWeight(root: unknown): number {
  const objects = new Set<object>();
  let bytes = 0;
  const part = (value: unknown): void => {
    bytes += Weight.item;
    if (isObject(value)) objects.add(value);
    else if (typeof value === 'string') bytes += textWeight(value);
    else if (typeof value === 'bigint') bytes += value.toString(16).length;
  };
  part(root);
  for (const object of objects) {
    const own = objectWeight(object, part);
    bytes += own;
  }
  return bytes;
}

/** A key is written out in full, so what it repeats counts each time. */
function keyWeight(key: Foreign, arrays?: Map<object, number>): number {
  if (typeof key === 'string') return Weight.item + 2 * key.length;
  if (typeof key === 'number' || tagOf(key) === 'Date') return Weight.item;
  if (ArrayBuffer.isView(key) || key instanceof ArrayBuffer) return Weight.item + key.byteLength;
  if (!Array.isArray(key)) return 0;
  const known = arrays ?? new Map<object, number>();
  if (!known.has(key)) known.set(key, 0).set(key, Weight.item + sum(key, (item) => keyWeight(item, known)));
  return known.get(key) as number;
}

function step(value: Foreign, name: string): unknown {
  const special = value instanceof Blob ? /^(size|type|name|lastModified)$/.test(name) : false;
  return value != null && (special || Object.hasOwn(value, name)) ? value[name] : undefined;
}

/** What a key path finds in a clone. */
export function keyAt(clone: unknown, path: KeyPath): unknown {
  if (Array.isArray(path)) return path.map((each) => keyAt(clone, each));
  return path ? path.split('.').reduce(step, clone) : clone;
}

/** Puts a key in a clone, as a store with a key generator does. */
export function injectKey(clone: Foreign, path: string, key: unknown): void {
  path.split('.').reduce((holder, name, i, { length }) => {
    const last = i === length - 1;
    if (last || !Object.hasOwn(holder, name)) Reflect.defineProperty(holder, name, { value: last ? key : {}, enumerable: true });
    return holder[name];
  }, clone);
}

/** What one record adds to some indexes. Each entry repeats the record's own key. */
export function entriesWeight(clone: unknown, key: unknown, indexes: IndexShape[]): number {
  const entry = Weight.entry + keyWeight(key);
  const arrays = new Map<object, number>();
  return sum(indexes, ({ keyPath, multiEntry }) => {
    const found = keyAt(clone, keyPath);
    const bytes = keyWeight(found, arrays);
    return bytes && bytes + entry * (multiEntry && Array.isArray(found) ? sum(found, () => 1) : 1);
  });
}

export const recordWeight = (clone: unknown, key: unknown, indexes: IndexShape[]): number =>
  Weight.entry + keyWeight(key) + valueWeight(clone) + entriesWeight(clone, key, indexes);

export const indexesOf = (store: IDBObjectStore): IndexShape[] => Array.from(store.indexNames, (name) => store.index(name));

export const shapesWeight = (shapes: { name: string; keyPath: KeyPath | null }[]): number =>
  sum(shapes, ({ name, keyPath }) => nameWeight(name, keyPath));
