/**
 * Takes the data out of the module as it arrives. A restart cannot wait, and Chromium
 * instantiates a module without waiting only if it is under 8 MB.
 */

const HEADER_SIZE = 8;
const DATA_SECTION = 11;
/** How wasm/pack starts that section: one segment, at address zero. */
const ONE_SEGMENT = [1, 0, 0x41, 0, 0x0b];

/** Reads a size, and gives where what it measures starts, and the size. */
function sized(bytes: ArrayLike<number>, at: number): [start: number, size: number] {
  let [size, next] = [0, at];
  for (let scale = 1, more = true; more; scale *= 128) {
    const byte = bytes[next++] ?? 0;
    size += (byte & 127) * scale;
    more = byte > 127;
  }
  return [next, size];
}

/** A section starts with its id and size. No more than this is needed to know the data's. */
const SECTION_START = 1 + 5 + ONE_SEGMENT.length + 5;

/** Passes on the module without its data. Any other file passes whole. */
export class Splitter implements Transformer<Uint8Array, Uint8Array> {
  /** What the module's memory must start with, once the stream has ended. */
  data = new Uint8Array();
  /** The start of a section that was cut short by the end of a chunk. */
  #held: Uint8Array = new Uint8Array();
  /** How much of the present section is still to come, and whether that is the data. */
  #left = HEADER_SIZE;
  #inData = false;

  transform(chunk: Uint8Array, code: TransformStreamDefaultController<Uint8Array>): void {
    let rest = chunk;
    if (this.#held.length > 0) {
      rest = new Uint8Array(this.#held.length + chunk.length);
      rest.set(this.#held);
      rest.set(chunk, this.#held.length);
    }
    while (rest.length >= (this.#left > 0 ? 1 : SECTION_START)) {
      if (this.#left === 0) rest = rest.subarray(this.#begin(rest));
      const part = rest.subarray(0, this.#left);
      if (this.#inData) this.data.set(part, this.data.length - this.#left);
      else code.enqueue(part);
      this.#left -= part.length;
      rest = rest.subarray(part.length);
    }
    this.#held = rest;
  }

  /** Begins a section, and returns how many of its bytes are neither code nor data. */
  #begin(section: Uint8Array): number {
    const [start, size] = sized(section, 1);
    this.#inData = section[0] === DATA_SECTION && ONE_SEGMENT.every((byte, i) => section[start + i] === byte);
    const [skipped, left] = this.#inData ? sized(section, start + ONE_SEGMENT.length) : [0, start + size];
    if (this.#inData) this.data = new Uint8Array(left);
    this.#left = left;
    return skipped;
  }

  flush(code: TransformStreamDefaultController<Uint8Array>): void {
    if (this.#left > 0) throw new Error('the file ends too soon');
    if (this.#held.length > 0) code.enqueue(this.#held);
  }
}
