/**
 * Takes the data out of the module. A restart cannot wait, and Chromium
 * instantiates a module without waiting only if it is under 8 MB.
 */

const HEADER_SIZE = 8;
const DATA_SECTION = 11;
/** How wasm/pack starts that section: one segment, at address zero. */
const ONE_SEGMENT = [1, 0, 0x41, 0, 0x0b];

/** Reads a size, and gives where what it measures starts and ends. */
function sized(bytes: Uint8Array, at: number): [start: number, end: number] {
  let [size, next] = [0, at];
  for (let scale = 1, more = true; more; scale *= 128) {
    const byte = bytes[next++] ?? 0;
    size += (byte & 127) * scale;
    more = byte > 127;
  }
  return [next, next + size];
}

/** Gives the module without its data, and what its memory must start with. Any other file is left whole. */
export function split(file: ArrayBuffer): { code: BufferSource; data: Uint8Array } {
  const bytes = new Uint8Array(file);
  for (let at = HEADER_SIZE; at < bytes.length; ) {
    const [start, end] = sized(bytes, at + 1);
    if (bytes[at] === DATA_SECTION && end <= bytes.length && ONE_SEGMENT.every((byte, i) => bytes[start + i] === byte)) {
      const data = bytes.slice(...sized(bytes, start + ONE_SEGMENT.length));
      return { code: bytes.copyWithin(at, end).subarray(0, bytes.length - (end - at)), data };
    }
    at = end;
  }
  return { code: file, data: new Uint8Array() };
}
