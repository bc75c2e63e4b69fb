/** Reads guests' frames out of stack traces. */
import { originalPlace, SOURCE_MARK } from './sources.ts';

declare const getStackString: ((error: unknown) => string) | undefined;

export interface Frame {
  /** The key of the guest. A trace can be forged, so this proves nothing. */
  guest: number;
  filename: string;
  lineno: number;
  colno: number;
  /** The line of the trace, as it would be in a plain page. */
  text: string;
}

const guestFrame = new RegExp(`([^\\s(@]+)${SOURCE_MARK}(\\d+)(?:\\.(\\d+))?:(\\d+):(\\d+)`);

export function guestFrames(trace: string): Frame[] {
  return trace.split('\n').flatMap((line) => {
    const [place, url, mark, source, lineno, column] = guestFrame.exec(line) ?? [];
    if (!place || !url) return [];
    const filename = url.replaceAll('impor%74', 'import');
    const { guest, colno } = originalPlace(Number(mark), Number(source), Number(lineno), Number(column));
    const text = line.replace(place, () => `${filename}:${lineno}:${colno}`);
    return [{ guest, filename, lineno: Number(lineno), colno, text }];
  });
}

/** The traces of apps' errors with their marks, which the apps do not see, and of errors that have only a place. */
export const traces = new WeakMap<object, string>();

/** Reading the stack of an app's error fills in its trace. */
export function traceOf(error: object): string {
  const own = traces.get(error) || (typeof getStackString === 'function' && getStackString(error)) || `${(error as Error).stack}`;
  return traces.get(error) ?? own;
}

/** Gives an error one frame, at a place in a source's code or, with no id, in its text. */
export function place(error: object, filename: string, mark: string, line: number, column: number): void {
  traces.set(error, `    at ${filename}${SOURCE_MARK}${mark}:${line}:${column}`);
}

/** The innermost frame of a guest on the stack now. */
export const runningFrame = (): Frame | undefined => guestFrames(traceOf(new Error()))[0];

/** An engine quotes the rewritten expression in some messages. */
export const readable = (message: string): string =>
  message.includes('___')
    ? message
        .replace(/\(\(\(\("[^"]*" in \$l___\) && \$l___\) \|\| \$g___\)\.([^ ]+) \?\? \$d___\.present\(\.\.\.\)\.\1\)/g, '$1')
        .replace(/\(0 , \$[gil]___\.([^)]+)\)/g, '$1')
        .replace(/\$(\S+?)\$___\(\.\.\.\)/g, '$1')
        .replace(/\$[gil]___\./g, '')
        .replaceAll('$this___', 'this')
    : message;
