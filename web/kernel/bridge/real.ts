/** Objects of the browser and the container, whose members the kernel reaches by names that only Go knows. */

// biome-ignore lint/suspicious/noExplicitAny: this is where such an object enters
type Entering = any;

/** An object of an app's realm, or a value that a guest's code has made. */
export type Foreign = Entering;

export type Handler = (this: unknown, ...args: unknown[]) => unknown;

export const inFirefox = 'InternalError' in globalThis;

export const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

export const read = (target: Entering, name: PropertyKey): unknown => target[name];

export function write(target: Entering, name: PropertyKey, value: unknown): void {
  target[name] = value;
}

/** Calls a method, or the target itself if the name is empty. */
export const invoke = (target: Entering, name: string, args: unknown[]): unknown =>
  Reflect.apply(name ? target[name] : target, target, args);

export const construct = (target: Entering, args: unknown[]): object => Reflect.construct(target, args);

/** Lets a subclass put its private fields on an object that already exists. */
export class Stamp {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is the class's whole purpose
    return object;
  }
}
