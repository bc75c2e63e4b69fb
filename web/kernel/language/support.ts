/** What rewritten code calls in its hot paths. */
import type { Foreign, Handler } from '../bridge/real.ts';

export interface Support {
  helpers: Record<string, object>;
  helpersFor(window: object, lexicals: object): Record<string, object>;
  /** Makes functions of this realm that stand for the kernel's. Own gives them this realm's error or promise for the kernel's. */
  lenders(
    own: (value: unknown) => unknown,
    foreignPromise: object,
  ): Record<'get' | 'set' | 'method' | 'class', (lent: Foreign) => Handler>;
}

/**
 * The engine inlines no call across realms, so an app's realm evaluates this
 * function's text for itself. It must therefore use nothing from outside.
 *
 * It is the guest's own code, and no part of the kernel: it holds nothing that a
 * guest may not, and the kernel trusts none of its results. It takes its built-ins
 * first only so that it goes on working when an app has broken them.
 */
export function makeSupport(): Support {
  const { apply, construct, defineProperty, deleteProperty, getPrototypeOf, set } = Reflect;
  const [box, Missing, Wrong, Full, unscopables] = [Object, ReferenceError, TypeError, RangeError, Symbol.unscopables];
  type Store = (object: Foreign, key: Foreign, value: unknown) => unknown;
  const strictly: Store = (object, key, value) => {
    object[key] = value;
  };

  function toObject(value: unknown): Foreign {
    if (value == null) throw new Wrong('Cannot convert undefined or null to object');
    return box(value);
  }

  /** A member where only something assignable can stand, as in a pattern. */
  class Target {
    readonly #store: Store;
    readonly #object: Foreign;
    readonly #key: Foreign;

    constructor(store: Store, object: Foreign, key: Foreign) {
      this.#store = store;
      this.#object = object;
      this.#key = key;
    }

    get value(): unknown {
      return this.#object[this.#key];
    }

    set value(value: unknown) {
      this.#store(this.#object, this.#key, value);
    }
  }

  /** Has the parameters of a sloppy function as p0, p1 and so on. Each follows its item of arguments while that exists. */
  class Aliases {
    readonly #items: unknown[];
    readonly #count: number;
    readonly #own: unknown[];

    constructor(items: unknown[], own: unknown[]) {
      this.#items = items;
      this.#count = items.length;
      this.#own = own;
      // A function declaration may have taken a parameter's place.
      for (let i = 0; i < own.length && i < items.length; i++) if (typeof own[i] === 'function') items[i] = own[i];
    }

    static {
      for (let i = 0; i < 32; i++) {
        defineProperty(Aliases.prototype, `p${i}`, {
          get(this: Aliases): unknown {
            return i < this.#count && i in this.#items ? this.#items[i] : this.#own[i];
          },
          set(this: Aliases, value: unknown): void {
            this.#own[i] = value;
            if (i < this.#count && i in this.#items) set(this.#items, i, value);
          },
        });
      }
    }
  }

  /** One scope of the chain that a with or a direct eval searches. */
  class Link {
    readonly #outer: Link | null;
    readonly #list: (() => object) | undefined;
    #variables: Foreign;
    /** The object of a with, or the vars that evals have added to a function. */
    readonly #object: Foreign;
    #receiver: unknown;
    /** What has the name that was last found. */
    holder: Foreign;

    constructor(outer: Link | null, list: (() => object) | undefined, takes: boolean, object?: object) {
      this.#outer = outer;
      this.#list = list;
      this.#object = takes ? { __proto__: null } : object;
    }

    #declared(name: string): Foreign {
      this.#variables ??= this.#list?.() ?? { __proto__: null };
      return name in this.#variables ? this.#variables : undefined;
    }

    /** Searches so many of the links that have an object, or with -1 every variable of every link. */
    find(name: string, levels: number): boolean {
      for (let link: Link | null = this, left = levels; link && left !== 0; link = link.#outer) {
        const object = link.#object;
        const has = object !== undefined && name in object && !object[unscopables]?.[name];
        this.holder = has ? object : levels < 0 && link.#declared(name);
        this.#receiver = link.#list ? undefined : object;
        if (this.holder) return true;
        if (object !== undefined) left--;
      }
      return false;
    }

    method(name: string): unknown {
      const receiver = this.#receiver;
      const method = this.holder[name];
      return typeof method === 'function' ? (...args: unknown[]) => apply(method, receiver, args) : method;
    }

    target(name: string, levels: number, strict: boolean, read: () => unknown, write: (value: unknown) => void): object {
      if (this.find(name, levels)) return new Target(strict ? strictly : set, this.holder, name);
      return {
        get value(): unknown {
          return read();
        },
        set value(value) {
          write(value);
        },
      };
    }

    /** Declares a var of an eval in the nearest function, and returns what holds it, if there is one. */
    declare(name: string): Foreign {
      const object = this.#list && this.#object;
      if (!object) return this.#outer?.declare(name);
      const declared = this.#declared(name);
      if (!declared && !(name in object)) object[name] = undefined;
      return declared ?? object;
    }
  }

  return {
    helpers: {
      Target,
      Aliases,
      Link,
      with: (outer: Link, value: unknown): Link => new Link(outer, undefined, false, toObject(value)),
      remove: (object: unknown, key: Foreign): boolean => deleteProperty(toObject(object), key),
    },

    helpersFor: (window: object, lexicals: object) => ({
      self: (value: unknown): object => box(value ?? window),
      /** What has a global name. */
      present(name: string): object {
        if (name in lexicals) return lexicals;
        if (name in window) return window;
        throw new Missing(`${name} is not defined`);
      },
    }),

    lenders(convert: (value: unknown) => unknown, foreignPromise: object) {
      // If the stack is too full for the kernel, its own error for that must not get through either.
      const own = (value: unknown): unknown => {
        try {
          return convert(value);
        } catch {
          return new Full('Maximum call stack size exceeded');
        }
      };
      return {
        get: (getter: Handler): Handler =>
          ({
            get(this: unknown): unknown {
              try {
                return apply(getter, this, []);
              } catch (error) {
                throw own(error);
              }
            },
          }).get,
        set: (setter: Handler): Handler =>
          ({
            set(this: unknown, value: unknown): void {
              try {
                apply(setter, this, [value]);
              } catch (error) {
                throw own(error);
              }
            },
          }).set,
        method: (method: Handler): Handler =>
          ({
            method(this: unknown, ...args: unknown[]): unknown {
              try {
                const result = apply(method, this, args);
                return typeof result === 'object' && result && getPrototypeOf(result) === foreignPromise ? own(result) : result;
              } catch (error) {
                throw own(error);
              }
            },
          }).method,
        class: (maker: Foreign): Handler =>
          function Constructor(this: unknown, ...args: unknown[]): unknown {
            try {
              const heir: Foreign = new.target;
              return heir ? construct(maker, args, heir === Constructor ? maker : heir) : apply(maker, this, args);
            } catch (error) {
              throw own(error);
            }
          },
      };
    },
  };
}
