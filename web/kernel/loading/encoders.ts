/** Encodes a URL's query as a page in a legacy encoding does. No script can use the browser's encoders, so its decoders are reversed. */

type Table = Map<string, number[]>;

const tables = new Map<string, Table>();

function* range(first: number, last: number): Generator<number> {
  for (let each = first; each <= last; each++) yield each;
}

/** The sequences that an encoder may write, in the order in which it prefers them. */
function* sequences(encoding: string): Generator<number[]> {
  for (const byte of range(encoding === 'gb18030' ? 0x81 : 0x80, 0xff)) yield [byte];
  if (!/^(big5|euc|gb|shift)/.test(encoding)) return;
  for (const lead of range(encoding === 'big5' ? 0xa1 : 0x81, 0xfe)) {
    if (encoding === 'shift_jis' && lead >= 0xed && lead <= 0xf9) continue;
    for (const trail of range(0x40, 0xfe)) yield [lead, trail];
  }
  if (encoding !== 'gb18030') return;
  for (const pointer of range(0, 39419)) yield fourBytes(pointer);
}

const fourBytes = (at: number): number[] =>
  [0x81 + at / 12600, 0x30 + ((at / 1260) % 10), 0x81 + ((at / 10) % 126), 0x30 + (at % 10)].map(Math.floor);

function tableOf(encoding: string): Table {
  const table: Table = tables.get(encoding) ?? new Map();
  if (table.size > 0) return table;
  const decoder = new TextDecoder(encoding);
  for (const bytes of sequences(encoding)) {
    const text = decoder.decode(Uint8Array.from(bytes));
    const takesLast = encoding === 'big5' && '═╞╡╪十卅'.includes(text);
    if ([...text].length === 1 && text !== '\ufffd' && (takesLast || !table.has(text))) table.set(text, bytes);
  }
  if (encoding === 'shift_jis' || encoding === 'euc-jp') {
    table
      .set('¥', [0x5c])
      .set('‾', [0x7e])
      .set('−', table.get('－') as number[]);
  }
  tables.set(encoding, table);
  return table;
}

function bytesOf(character: string, encoding: string): number[] | undefined {
  const point = character.codePointAt(0) as number;
  if (encoding === 'gb18030' && point > 0xffff) return fourBytes(189000 + point - 0x10000);
  if (encoding !== 'iso-2022-jp') return tableOf(encoding).get(character);
  const bytes = tableOf('euc-jp').get(/[\uff61-\uff9d]/.test(character) ? character.normalize('NFKC') : character);
  return bytes?.length === 2 && bytes[0] !== 0x8e ? bytes.map((byte) => byte & 0x7f) : undefined;
}

/** What else needs escaping, the URL parser escapes. */
const escaped = (byte: number): string =>
  byte > 0x7e || byte === 0x23 ? `%${byte.toString(16).toUpperCase()}` : String.fromCharCode(byte);

export const encodeQuery = (query: string, encoding: string): string =>
  query.replace(/\P{ASCII}+/gu, (run) => {
    let [text, shifted] = ['', false];
    const shift = (to: boolean): void => {
      if (encoding === 'iso-2022-jp' && to !== shifted) text += to ? '%1B$B' : '%1B(B';
      shifted = to;
    };
    for (const character of run) {
      const bytes = bytesOf(character, encoding);
      shift(!!bytes);
      text += bytes?.map(escaped).join('') ?? `%26%23${character.codePointAt(0)}%3B`;
    }
    shift(false);
    return text;
  });
