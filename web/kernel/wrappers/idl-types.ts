/** The types of arguments, as tamed/generate/idl.mjs writes them and Go passes them on. */
export type Primitive = 'string' | 'number' | 'boolean' | 'mixed';

/** An IDL type, flattened over its unions and overloads. */
export interface Union {
  primitive?: Primitive;
  nullable?: boolean;
  nullIsEmpty?: boolean;
  interfaces?: string[];
  dictionaries?: string[];
  sequence?: Type;
  record?: Type;
  /** The method of a callback interface, or '' for a function. */
  callback?: string;
  buffer?: boolean;
  /** The browser only stores the value. */
  any?: boolean;
  /** The browser reads the value, so it gets a copy. */
  data?: boolean;
  /** The browser keeps a structured clone. */
  serial?: boolean;
}
export type Type = Primitive | Union;
