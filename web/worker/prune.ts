/**
 * Takes from the worker all that Go has not named. The browser already denies it the network and
 * any storage. For other workers and for WebGL this is the only wall: a worker has one realm,
 * so what is deleted here before the guest's code runs cannot be had again.
 */
import { scope } from './relay.ts';

const { apply } = Reflect;

export function prune(names: string[]): void {
  const kept = new Set(names);
  const { EventTarget, OffscreenCanvas, navigator, console } = scope;
  const holders = [Object.getPrototypeOf(navigator)];
  for (let each = scope; each !== EventTarget.prototype; each = Object.getPrototypeOf(each)) holders.push(each);
  for (const holder of holders) {
    for (const name of Object.getOwnPropertyNames(holder)) {
      if (kept.has(name) || Reflect.deleteProperty(holder, name)) continue;
      Reflect.set(holder, name, undefined);
      if (Object(holder[name]) === holder[name]) throw new TypeError(`this browser's workers cannot do without ${name}`);
    }
  }
  console.clear = () => {};
  // It would show the container's policy.
  scope.addEventListener('securitypolicyviolation', hide, true);
  if (!OffscreenCanvas) return;
  const native = OffscreenCanvas.prototype.getContext;
  OffscreenCanvas.prototype.getContext = function getContext(given: unknown, options: unknown): unknown {
    const kind = `${given}`;
    return kind === '2d' || kind === 'bitmaprenderer' ? apply(native, this, [kind, options]) : null;
  };
}

const stop = Event.prototype.stopImmediatePropagation;
const hide = (event: Event): void => apply(stop, event, []);
