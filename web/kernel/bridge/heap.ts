const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const SHORT = 48;
/** An array of each short length. With frozen built-ins, filling a hole and spreading are both slow. */
const scratch = Array.from({ length: SHORT + 1 }, (_, length) => Array.from({ length }, () => 0));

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
      const units = scratch[length] as number[];
      let all = 0;
      for (let i = 0; i < length; i++) {
        units[i] = bytes[address + i] as number;
        all |= units[i] as number;
      }
      if (all < 128) return Reflect.apply(String.fromCharCode, undefined, units);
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
