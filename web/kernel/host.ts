/** The handles that Go holds during a call, and the imports through which it uses them. */
import type { Real } from './types.ts';

export const KERNEL = 4;
export const values: unknown[] = [undefined, null, true, false, undefined];

export const frame = {
  /** The next free handle. */
  top: values.length,
  /** What the last import or handler threw. */
  thrown: undefined as unknown,
};

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const SHORT = 48;

function fixed(value: unknown): number {
  if (value === undefined) return 0;
  if (value === null) return 1;
  if (value === true) return 2;
  return value === false ? 3 : -1;
}

function hold(value: unknown): number {
  const handle = fixed(value);
  if (handle >= 0) return handle;
  values[frame.top] = value;
  return frame.top++;
}

function caught(error: unknown): number {
  frame.thrown = error;
  return -1;
}

/** The memory of one instance of the module. */
export class Heap {
  memory!: WebAssembly.Memory;
  /** Set when an exception has unwound through Go, which cannot be trusted afterwards. */
  dead = false;
  #bytes = new Uint8Array(0);
  #words = new Int32Array(0);

  get bytes(): Uint8Array {
    // Growing the memory empties the views of it.
    if (this.#bytes.length === 0) {
      this.#bytes = new Uint8Array(this.memory.buffer);
      this.#words = new Int32Array(this.memory.buffer);
    }
    return this.#bytes;
  }

  word(address: number): number {
    return (this.bytes.length && this.#words[address >>> 2]) as number;
  }

  text(address: number, length: number): string {
    const { bytes } = this;
    // TextDecoder costs as much as fifty characters by hand.
    if (length <= SHORT) {
      const units = new Array<number>(length);
      let all = 0;
      for (let i = 0; i < length; i++) {
        units[i] = bytes[address + i] as number;
        all |= units[i] as number;
      }
      if (all < 128) return String.fromCharCode(...units);
    }
    return decoder.decode(bytes.subarray(address, address + length));
  }

  /** Copies text in as UTF-8 and returns its size, or a larger size to try if it does not fit. */
  write(text: string, address: number, size: number): number {
    const { bytes } = this;
    const { length } = text;
    if (length > size) return length + (length >> 4) + 4;
    if (length <= SHORT) {
      let i = 0;
      for (let unit = 0; i < length; i++) {
        unit = text.charCodeAt(i);
        if (unit > 127) break;
        bytes[address + i] = unit;
      }
      if (i === length) return length;
    }
    const { read, written } = encoder.encodeInto(text, bytes.subarray(address, address + size));
    return read === length ? written : size + 3 * (length - read);
  }
}

/** The other side of wasm/bridge.go. Addresses arrive signed. */
export function makeImports(heap: Heap): WebAssembly.ModuleImports {
  const names: string[] = [];
  const object = (handle: number): Real => values[handle];
  return {
    canonical: (handle: number): number => {
      const same = fixed(values[handle]);
      return same < 0 ? handle : same;
    },
    intern: (address: number, length: number): number => {
      // A round trip through a key gives the engine's own interned string.
      return names.push(Object.keys({ [heap.text(address >>> 0, length)]: 0 })[0] as string) - 1;
    },
    get: (handle: number, name: number): number => {
      try {
        return hold(object(handle)[names[name] as string]);
      } catch (error) {
        return caught(error);
      }
    },
    set: (handle: number, name: number, to: number): number => {
      try {
        object(handle)[names[name] as string] = values[to];
        return 0;
      } catch (error) {
        return caught(error);
      }
    },
    index: (handle: number, i: number): number => {
      try {
        return hold(object(handle)[i]);
      } catch (error) {
        return caught(error);
      }
    },
    call: (handle: number, name: number, address: number, count: number): number => {
      let result: number;
      try {
        const args: unknown[] = [];
        for (let i = 0; i < count; i++) args.push(values[heap.word(address + 4 * i)]);
        const target = object(handle);
        result = hold(Reflect.apply(names[name] ? target[names[name]] : target, target, args));
      } catch (error) {
        result = caught(error);
      }
      // The container's URL policy may have called Go again, and killed it.
      if (heap.dead) throw new Error('the module died in a nested call');
      return result;
    },
    kind: (handle: number): number => ['string', 'number', 'object'].indexOf(handle === 1 ? '' : typeof values[handle]) + 1,
    same: (a: number, b: number): boolean => values[a] === values[b],
    number: (handle: number): number => (typeof values[handle] === 'number' ? values[handle] : 0),
    read: (handle: number, address: number, size: number): number => {
      const value = values[handle];
      if (typeof value === 'string') return heap.write(value, address >>> 0, size);
      if (!(value instanceof Uint8Array)) return 0;
      if (value.length <= size) heap.bytes.set(value, address >>> 0);
      return value.length;
    },
    fromNumber: hold,
    fromName: (name: number): number => hold(names[name]),
    fromString: (address: number, length: number): number => hold(heap.text(address >>> 0, length)),
  };
}
