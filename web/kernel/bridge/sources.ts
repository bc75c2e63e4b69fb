/** Applies Go's edits to a guest's text, and finds the way back: for positions in errors, and for the text of functions. */

/** rewrite.Result's edits: how much to keep, how much to drop and what to write, again and again. */
type Edits = (number | string)[];

/** Every script of a guest has this in its sourceURL, which tells its frames from ours. */
export const SOURCE_MARK = '#guest-';

/** The index of the last of some rising numbers that is no greater than one. */
function lastUpTo(numbers: number[], limit: number): number {
  let low = 0;
  for (let high = numbers.length; high - low > 1; ) {
    const middle = (low + high) >>> 1;
    if ((numbers[middle] as number) <= limit) low = middle;
    else high = middle;
  }
  return low;
}

const lineStarts = (text: string): number[] => [
  0,
  ...Array.from(text.matchAll(/\r\n?|[\n\u2028\u2029]/g), (m) => m.index + m[0].length),
];

let lastId = 0;

export class Source {
  readonly id = ++lastId;
  /** The key of the guest that has it now, if any. */
  key: number | undefined;
  /** That of the first, which is in its code. */
  readonly mark: number;
  readonly url: string;
  readonly text: string;
  /** What the engine is given. */
  readonly code: string;
  readonly #edits: string;
  #index: { inCode: number[]; inText: number[]; kept: number[]; codeLines: number[]; textLines: number[] } | undefined;

  constructor(key: number, filename: string, text: string, edits: string) {
    this.key = key;
    this.mark = key;
    this.text = text;
    this.#edits = edits;
    const list: Edits = JSON.parse(edits);
    const pieces: string[] = [];
    let at = 0;
    for (let i = 0; i < list.length; i += 3) {
      pieces.push(text.slice(at, at + (list[i] as number)), list[i + 2] as string);
      at += (list[i] as number) + (list[i + 1] as number);
    }
    // The evaluator would reject the word import even here.
    this.url = filename.replace(/#.*/s, '').replace(/[^!-~]|[<>"'`(]|(?<=impor)t/g, (c) => `%${c.charCodeAt(0).toString(16)}`);
    pieces.push(text.slice(at), `\n//# sourceURL=${this.url}${SOURCE_MARK}${key}.${this.id}`);
    this.code = pieces.join('');
    keep(this);
  }

  /** Where each run of kept text starts in the code and in the text, and how long it is. */
  get #runs() {
    if (!this.#index) {
      const [list, inCode, inText, kept]: [Edits, number[], number[], number[]] = [JSON.parse(this.#edits), [0], [0], []];
      for (let i = 0; i < list.length; i += 3) {
        kept.push(list[i] as number);
        inCode.push((inCode.at(-1) as number) + (list[i] as number) + (list[i + 2] as string).length);
        inText.push((inText.at(-1) as number) + (list[i] as number) + (list[i + 1] as number));
      }
      this.#index = { inCode, inText, kept, codeLines: lineStarts(this.code), textLines: lineStarts(this.text) };
    }
    return this.#index;
  }

  /** An offset within an edit gives the start of what the edit replaced. */
  offset(inCode: number): number {
    const runs = this.#runs;
    const i = lastUpTo(runs.inCode, inCode);
    return (runs.inText[i] as number) + Math.min(inCode - (runs.inCode[i] as number), runs.kept[i] ?? Infinity);
  }

  column(line: number, column: number): number {
    const { codeLines, textLines } = this.#runs;
    return Math.max(1, this.offset((codeLines[line - 1] ?? 0) + column - 1) - (textLines[line - 1] ?? 0) + 1);
  }
}

/** Sources are kept while there is room. Small ones have their own, so that many evals cannot push out a page's scripts. */
const shelves = [1 << 20, 32 << 20].map((room) => ({ room, sources: new Map<number, Source>() }));
const weight = ({ code }: Source): number => code.length + 500;

function keep(source: Source): void {
  const shelf = shelves[source.text.length < 4000 ? 0 : 1] as (typeof shelves)[number];
  shelf.sources.set(source.id, source);
  shelf.room -= weight(source);
  for (const oldest of shelf.sources.values()) {
    if (shelf.room >= 0) break;
    shelf.sources.delete(oldest.id);
    shelf.room += weight(oldest);
  }
}

/** The guest that has inherited each source, by its id. Its frames stay its own after the source has left its shelf. */
const heirs = new Map<number, { mark: number; key: number }>();

/** Gives a guest a source whose own has ended, if it has. The engine knows the very same code, and need not compile it again. */
export function inherit(key: number, source: Source | undefined): Source | undefined {
  if (!source || source.key !== undefined) return undefined;
  source.key = key;
  heirs.set(source.id, { mark: source.mark, key });
  keep(source);
  return source;
}

export function forgetSources(key: number): void {
  for (const [id, heir] of heirs) if (heir.key === key) heirs.delete(id);
  for (const shelf of shelves) {
    for (const source of shelf.sources.values()) {
      if (source.key !== key) continue;
      shelf.sources.delete(source.id);
      shelf.room += weight(source);
      source.key = undefined;
    }
  }
}

/** Gives whose a marked position is, and the column that it had before rewriting, as far as its source is still kept. */
export function originalPlace(mark: number, id: number, line: number, column: number): { guest: number; colno: number } {
  const source = shelves[0]?.sources.get(id) ?? shelves[1]?.sources.get(id);
  const heir = heirs.get(id);
  return { guest: heir?.mark === mark ? heir.key : mark, colno: source?.mark === mark ? source.column(line, column) : column };
}

/** The text of a guest's function before rewriting, if its source is still kept. */
export function originalText(key: number, code: string): string {
  if (!code.includes('___')) return code;
  for (const { sources } of shelves) {
    for (const source of sources.values()) {
      const at = source.key === key ? source.code.indexOf(code) : -1;
      if (at >= 0) return source.text.slice(source.offset(at), source.offset(at + code.length));
    }
  }
  return code;
}
