/** The language as one page of a guest has it: shared and frozen for a gadget, its own for an app. */
import type { Lender } from '../bridge/exceptions.ts';
import type { Foreign } from '../bridge/real.ts';
import type { Support } from './support.ts';

export interface Realm extends Lender {
  /** The guest's window, which is an ordinary object. */
  readonly global: Foreign;
  readonly support: Support;
  /** Runs text as strict code whose free names are the window's. With implicitGlobals, assigning to a new one creates it. */
  evaluate(code: string, implicitGlobals?: boolean): unknown;
  /** Makes the functions through which rewritten code writes to members. */
  stores(names: string): object;
  /** Defines properties on an object of the guest's, with their functions lent. */
  furnish(target: object, properties: PropertyDescriptorMap): void;
  /** The realm's counterpart of one of the kernel's built-in prototypes. */
  builtIn(prototype: object): object;
  /** Hands over a value of the language that the kernel has just made, and that nothing else holds. */
  adopt<T extends object>(value: T): T;
  /** The realm's counterpart of an error that the kernel made. Anything else is returned as it is. */
  error(thrown: unknown): unknown;
  promise(executor: (resolve: (value: unknown) => void, reject: (reason: unknown) => void) => void): Promise<unknown>;
  /** Makes a constructor that evaluates text the one that its prototype names. Only a realm with its own prototypes can. */
  offer?(maker: { prototype: object }): void;
  /** Tells the realm that the window has its members. */
  furnished?(): void;
  dispose?(): void;
}
