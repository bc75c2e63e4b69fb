/** The memories in which the kernel keeps Go's verdicts. */

const REMEMBERED = 2000;

/** Guests invent names, so no memory of them may grow without end. */
export function remember<K, V>(memory: Map<K, V>, key: K, value: V): V {
  if (memory.size >= REMEMBERED) memory.clear();
  memory.set(key, value);
  return value;
}
