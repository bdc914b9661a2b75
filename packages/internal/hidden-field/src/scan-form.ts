import { eachPair, stripBom, unescapeAscii, unescapeBytes } from '@restwell/internal/text-formats';

/** Takes the start of a body, longer at each call, and reports each field once, when all of it is there. */
export type Scan = (bytes: Buffer, ended: boolean) => void;

export interface FieldSink {
  wants(name: string): boolean;
  take(name: string, value: Buffer, charset?: string): void;
}

const AMPERSAND = 0x26;

/** Scans an urlencoded body. */
export function formScanner(sink: FieldSink): Scan {
  let start = 0;
  let searched = 0;

  function visit(escapedName: string, value: string): void {
    const name = unescapeAscii(escapedName) ?? unescapeBytes(escapedName).toString();
    if (sink.wants(name)) sink.take(name, unescapeBytes(value));
  }

  return (bytes, ended) => {
    // Only new bytes are searched, which keeps the cost linear however small the packets are.
    const end = ended ? bytes.length : bytes.includes(AMPERSAND, searched) ? bytes.lastIndexOf(AMPERSAND) + 1 : start;
    searched = bytes.length;
    if (end === start) return;
    const text = bytes.toString('latin1', start, end);
    eachPair(start === 0 ? stripBom(text) : text, visit);
    start = end;
  };
}

/** The short way for a whole form: the first value of each name, unless a charset is needed to tell. */
export function asciiValues(text: string, names: readonly string[]): (string | undefined)[] | undefined {
  const values: (string | undefined)[] = [];
  let needsCharset = false;
  eachPair(text, (escapedName, value) => {
    const name = unescapeAscii(escapedName);
    const index = name === undefined ? -1 : names.indexOf(name);
    if (index !== -1) values[index] ??= unescapeAscii(value);
    needsCharset ||= name === undefined || (index !== -1 && values[index] === undefined);
  });
  return needsCharset ? undefined : values;
}
