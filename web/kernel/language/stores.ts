/** The text of the functions through which rewritten code writes to members (vdoc/rewrite/stores.go). */

/** A guest can ask for any names, so only what this matches goes into the text. */
const storeName = /^\$\d+([sSiIdD])_((?:[A-Za-z_$][\w$]*)?)___$/;

/** The text of an operation on something assignable. */
const operations: Record<string, (target: string) => string> = {
  s: (target) => `${target}=v`,
  S: (target) => `${target}=v`,
  i: (target) => `${target}++`,
  d: (target) => `${target}--`,
  I: (target) => `++${target}`,
  D: (target) => `--${target}`,
};

type Writer = (letter: string, member: string, key: string) => string;

function table(names: string, write: Writer): string {
  let text = '({__proto__:null,';
  for (const name of names.split(',')) {
    const [, letter, key] = storeName.exec(name) ?? [];
    if (!letter) throw new TypeError(`${name} names no write`);
    const parameters = `o${key ? '' : ',k'}${/s/i.test(letter) ? ',v' : ''}`;
    // The brackets keep a member named import from being taken for the keyword.
    text += `${name}:(${parameters})=>${write(letter, key ? `o["${key}"]` : 'o[k]', key ? `"${key}"` : 'k')},`;
  }
  return `${text}})`;
}

/** For sloppy evaluation. Each is an arrow that mentions only its parameters, so none can give away a this, a caller or a global. */
export const sloppyStores = (names: string): string => table(names, (letter, member) => operations[letter]?.(member) as string);

/** For strict evaluation: a function of the handler of a failed write. */
export const guardedStores = (names: string): string =>
  `f=>${table(names, (letter, member, key) => {
    const write = `try{${member}=v}catch(e){f(e,o,${key},v,${letter === 'S'})}`;
    return /s/i.test(letter) ? `{${write}return v}` : `{let v=${member},r=${operations[letter]?.('v')};${write}return r}`;
  })}`;
