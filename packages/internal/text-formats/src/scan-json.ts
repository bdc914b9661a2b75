// Node 20's JSON.parse gives most errors no position, and shows a reviver no source text. This scanner supplies
// both, and runs only for a document that needs one of them.
import { JsonError, placeOf } from './json-error.ts';

const SPACE = /[ \t\n\r]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LITERAL = /true|false|null/y;
const PLAIN_CHARACTERS = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Checks the syntax without recursion, and reports each number. The first fault throws, with its line and column. */
export function scanJson(text: string, onNumber?: (source: string, offset: number) => void): void {
  const closers: string[] = [];
  let at = 0;

  function skip(pattern: RegExp): boolean {
    pattern.lastIndex = at;
    const matched = pattern.test(text);
    if (matched) at = pattern.lastIndex;
    return matched;
  }
  function take(character: string): boolean {
    skip(SPACE);
    if (text[at] !== character) return false;
    at++;
    return true;
  }
  function fail(expected: string): never {
    const code = text.codePointAt(at);
    const found = code === undefined ? 'the end' : JSON.stringify(String.fromCodePoint(code));
    const message = `The JSON is not valid at ${placeOf(text, at)}: expected ${expected}, but found ${found}.`;
    throw new JsonError('entity.parse.failed', message);
  }
  function string(): boolean {
    if (!take('"')) return false;
    do skip(PLAIN_CHARACTERS);
    while (skip(ESCAPE));
    if (text[at] !== '"') fail(text[at] === '\\' ? 'a valid escape' : 'a closing quote');
    at++;
    return true;
  }
  /** Takes a whole value and returns true, or enters an array or an object that has members. */
  function value(): boolean {
    const closer = take('[') ? ']' : take('{') && '}';
    if (closer) {
      if (take(closer)) return true;
      closers.push(closer);
      return false;
    }
    const start = at;
    if (skip(NUMBER)) onNumber?.(text.slice(start, at), start);
    else if (!string() && !skip(LITERAL)) fail('a value');
    return true;
  }

  do {
    if (closers.at(-1) === '}') {
      if (!string()) fail('a name in double quotes');
      if (!take(':')) fail('":"');
    }
    if (!value()) continue;
    while (closers.length > 0 && !take(',')) {
      const closer = closers.pop() ?? '';
      if (!take(closer)) fail(`"," or "${closer}"`);
    }
  } while (closers.length > 0);
  skip(SPACE);
  if (at < text.length) fail('the end');
}
