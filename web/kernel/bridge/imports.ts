/** The handles that Go holds during a call, and the imports through which it uses them. */

import { pending } from './effects.ts';
import type { Heap } from './heap.ts';
import { noteOf, setNote } from './notes.ts';
import { construct, invoke, read, write } from './real.ts';
import { Handle, type Imports, type Kernel, Kind } from './seam.gen.ts';

export const values: unknown[] = [];
values[Handle.undefined] = undefined;
values[Handle.null] = null;
values[Handle.true] = true;
values[Handle.false] = false;

/** Fills the handles that never change and are not primitives. */
export function fixHandles(kernel: Kernel, page: Window): void {
  values[Handle.kernel] = kernel;
  values[Handle.realm] = globalThis;
  values[Handle.page] = page;
}

export const frame = {
  /** The next free handle. */
  top: Object.keys(Handle).length,
  /** What the last import or handler threw. */
  thrown: undefined as unknown,
};

export function fixed(value: unknown): number {
  if (value === undefined) return Handle.undefined;
  if (value === null) return Handle.null;
  if (value === true) return Handle.true;
  return value === false ? Handle.false : -1;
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

function kindOf(value: unknown): number {
  if (typeof value === 'string') return Kind.string;
  if (typeof value === 'number') return Kind.number;
  return typeof value === 'object' && value !== null ? Kind.object : Kind.other;
}

/** A round trip through a key gives the engine's own copy of a string. */
function interned(text: string): string {
  const table = Object.create(null);
  table[text] = 0;
  return Object.keys(table)[0] as string;
}

/** The other side of wasm/bridge.go. Addresses arrive signed. */
export function makeImports(heap: Heap): Imports {
  const names: string[] = [];
  const at = (address: number): unknown => values[heap.word(address)];
  const gather = (address: number, count: number): unknown[] => {
    // With frozen built-ins a literal is much the fastest array to fill.
    if (count < 2) return count === 0 ? [] : [at(address)];
    const items = [at(address), at(address + 4)];
    for (let i = 2; i < count; i++) items.push(at(address + 4 * i));
    return items;
  };
  return {
    canonical(handle) {
      const same = fixed(values[handle]);
      return same < 0 ? handle : same;
    },
    intern: (address, length) => names.push(interned(heap.text(address >>> 0, length))) - 1,
    get(target, name) {
      try {
        return hold(read(values[target], names[name] as string));
      } catch (error) {
        return caught(error);
      }
    },
    set(target, name, to) {
      try {
        write(values[target], names[name] as string, values[to]);
        return 0;
      } catch (error) {
        return caught(error);
      }
    },
    index(list, place) {
      try {
        return hold((values[list] as unknown[])[place]);
      } catch (error) {
        return caught(error);
      }
    },
    call(target, name, address, count) {
      let result: number;
      try {
        result = hold(invoke(values[target], names[name] as string, gather(address, count)));
      } catch (error) {
        result = caught(error);
      }
      // The container's URL policy may have called Go again, and killed it.
      if (heap.dead) throw new Error('the module died in a nested call');
      return result;
    },
    construct(target, address, count) {
      try {
        return hold(construct(values[target], gather(address, count)));
      } catch (error) {
        return caught(error);
      }
    },
    later(effect, target, name, address, count) {
      pending.push({ effect, target: values[target], name: names[name] as string, args: gather(address, count) });
    },
    list: (address, count) => hold(gather(address, count)),
    record: () => hold(Object.create(null)),
    note: (target, key) => hold(noteOf(values[target], key)),
    setNote(target, key, to) {
      try {
        setNote(values[target], key, values[to]);
        return 0;
      } catch (error) {
        return caught(error);
      }
    },
    kind: (handle) => kindOf(values[handle]),
    same: (a, b) => values[a] === values[b],
    number: (handle) => (typeof values[handle] === 'number' ? values[handle] : 0),
    read(handle, address, size) {
      const value = values[handle];
      if (typeof value === 'string') return heap.write(value, address >>> 0, size);
      if (!(value instanceof Uint8Array)) return 0;
      if (value.length <= size) heap.bytes.set(value, address >>> 0);
      return value.length;
    },
    fromNumber: hold,
    fromName: (name) => hold(names[name]),
    fromString: (address, length) => hold(heap.text(address >>> 0, length)),
  };
}
