/** Calls into the Go module, applies what it leaves for later, and restarts it when it dies. */

import { applyEffects, pending } from './effects.ts';
import { makeError, Refusal, tameError } from './errors.ts';
import { Heap } from './heap.ts';
import { fixed, frame, makeImports, values } from './imports.ts';
import type { Wasm } from './protocol.ts';
import { inFirefox } from './real.ts';
import { type Exports, Fixed, type Guest, Op, Verdict } from './seam.gen.ts';

/** The class that Go's wasm_exec.js defines. */
declare class Go {
  env: Record<string, string>;
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
  exit(code: number): void;
  _resume(): void;
  _scheduledTimeouts: Map<number, number>;
}

/** Wasm memory never shrinks, so an instance that has grown past this is replaced. */
const RETIRE_AT = 256 << 20;

let compiled: WebAssembly.Module;
let heap = new Heap();
let go: Go | undefined;
let wasm: Exports;
let inbox = 0;
let depth = 0;
/** The guest whose call killed Go, until the container has heard. */
let lastVictim: Guest | undefined;
const waiting: (() => void)[] = [];

function prepare(): [WebAssembly.Imports, (instance: WebAssembly.Instance) => void] {
  const next = new Go();
  // The live heap is small, so the default would collect during every large call. With one thread, a collection
  // that does not stop the world drags on for many calls, and slows every write of a pointer meanwhile.
  next.env = { GOGC: '200', GODEBUG: 'gcstoptheworld=1' };
  const nextHeap = new Heap();
  // A panic ends in exit, and must fail the call that caused it.
  next.exit = (): never => {
    nextHeap.dead = true;
    throw new Error('the Go module exited');
  };
  const launch = (instance: WebAssembly.Instance): void => {
    wasm = instance.exports as unknown as Exports;
    nextHeap.memory = instance.exports.mem as WebAssembly.Memory;
    go = next;
    next.run(instance).catch(() => {
      nextHeap.dead = true;
    });
    inbox = wasm.inbox();
    heap = nextHeap;
  };
  return [{ ...next.importObject, kernel: { ...makeImports(nextHeap) } }, launch];
}

export async function startGo({ module }: Wasm): Promise<void> {
  const [imports, launch] = prepare();
  compiled = module;
  launch(await WebAssembly.instantiate(module, imports));
}

/** What the layers above do about a restart. */
export const onRestart = {
  /** Runs in a new instance before anything else. */
  configure(): void {},
  /** Tells the container of the guest whose call killed the last one. */
  report(_victim: Guest): void {},
};

const ballast = new Array(12_000).fill(0);
const descend = (levels: number): number => levels && descend(levels - 1) + 1;

/** Overflows unless about a tenth of the stack is free. Firefox keeps so many arguments on the heap. */
export function needStack(): void {
  if (inFirefox) descend(3000);
  else Reflect.apply(Function.prototype, undefined, ballast);
}

const lightBallast = ballast.slice(0, 3000);

/** The same for a quarter of that, which is several times what the browser takes to reach a listener. */
export function needStackToListen(): void {
  if (inFirefox) descend(750);
  else Reflect.apply(Function.prototype, undefined, lightBallast);
}

function restart(): void {
  // Starting on a stack that is nearly full would only kill the next instance.
  needStack();
  queueMicrotask(reportDeath);
  if (go) {
    go._resume = (): void => {};
    for (const timer of go._scheduledTimeouts.values()) clearTimeout(timer);
    go._scheduledTimeouts.clear();
  }
  const [imports, launch] = prepare();
  launch(new WebAssembly.Instance(compiled, imports));
  let ready = false;
  try {
    onRestart.configure();
    ready = true;
  } finally {
    heap.dead = !ready;
  }
}

function reportDeath(): void {
  const guest = lastVictim;
  lastVictim = undefined;
  if (guest?.alive) onRestart.report(guest);
}

/** This can overflow too, so the restart also reports. */
function died(cause: unknown): unknown {
  queueMicrotask(reportDeath);
  return cause instanceof RangeError
    ? cause
    : makeError('InvalidStateError', 'the Go module failed, so the operation did not happen');
}

/** Runs a task now, or once Go has returned if it is on the stack. */
export function outsideGo(task: () => void): void {
  if (depth === 0) task();
  else waiting.push(task);
}

export const insideGo = (): boolean => depth > 0;

/** A guest with a limit on time hears of each call, which may be slow. */
type Caller = Guest & { stopwatch?: { slowStep(): void } };

/** Runs a member or service and then its effects. The result is real: the caller scrubs it. */
export function call(id: number, op: number, guest: Caller | undefined, self: unknown, args: unknown[]): unknown {
  if (heap.dead) restart();
  if (guest?.alive === false) throw makeError('InvalidStateError', 'the guest is disposed');
  guest?.stopwatch?.slowStep();
  const base = frame.top;
  const mark = pending.length;
  const running = heap;
  let top = base;
  values[top++] = guest;
  values[top++] = self;
  for (let i = 0; i < args.length; i++) values[top++] = args[i];
  let bits = 0;
  for (let i = Math.min(top - base, Fixed.fixedPlaces) - 1; i >= 0; i--) bits = (bits << 3) | (fixed(values[base + i]) + 1);
  let handle = -1;
  let result: unknown;
  let crashed = true;
  frame.top = top;
  depth++;
  // Nothing in catch or finally makes a call, since the stack may be full.
  try {
    handle = wasm.call(id, op | (bits << Fixed.opBits), base, args.length);
    result = handle < 0 ? frame.thrown : values[handle];
    crashed = false;
  } catch (error) {
    running.dead = true;
    lastVictim = guest;
    result = error;
  } finally {
    depth--;
    while (frame.top > base) values[--frame.top] = undefined;
    frame.thrown = undefined;
    if (handle < 0) pending.length = mark;
  }
  if (crashed) throw died(result);
  const effects = pending.length > mark ? pending.splice(mark) : undefined;
  if (depth === 0) {
    if (running.bytes.length > RETIRE_AT) running.dead = true;
    if (waiting.length > 0) for (const task of waiting.splice(0)) task();
  }
  if (handle < 0) throw result instanceof Refusal ? makeError(result.name, result.message) : tameError(result);
  return effects ? applyEffects(effects, result) : result;
}

/** Runs the service with an id. services.gen.ts has one typed function for each. */
export const serve = (id: number, guest: Guest | undefined, args: unknown[]): unknown =>
  call(~id, Op.invoke, guest, undefined, args);

/** Asks Go for its verdict on a value of a nominal type. */
export function check(nominal: number, text: string, guest: Guest): number {
  const running = heap;
  if (running.dead) return Verdict.inFull;
  const length = running.write(text, inbox, Fixed.inboxSize);
  if (length > Fixed.inboxSize) return Verdict.inFull;
  try {
    return wasm.check(nominal, length);
  } catch (error) {
    running.dead = true;
    lastVictim = guest;
    throw died(error);
  }
}

export const memorySize = (): number => heap.bytes.length;
