import { invalid, quote } from './refusals.ts';
import { type Fields, isFields } from './values.ts';

/** A JSON Pointer (RFC 6901), as it was sent and as its keys. */
export interface Pointer {
  readonly text: string;
  readonly keys: readonly string[];
}

export type Operation =
  | { readonly op: 'add' | 'replace' | 'test'; readonly path: Pointer; readonly value: unknown }
  | { readonly op: 'move' | 'copy'; readonly path: Pointer; readonly from: Pointer }
  | { readonly op: 'remove'; readonly path: Pointer };

/** Reads a JSON Patch whole, so that a malformed one gets 400 whatever the resource holds. */
export function operationsOf(patch: unknown): Operation[] {
  if (!Array.isArray(patch)) throw invalid('A JSON Patch must be an array of operations.');
  return patch.map(operationOf);
}

function operationOf(sent: unknown, index: number): Operation {
  if (!isFields(sent)) throw malformed(index, 'must be an object');
  const { op } = sent;
  switch (op) {
    case 'add':
    case 'replace':
    case 'test':
      if (sent.value === undefined) throw malformed(index, 'needs a "value"');
      return { op, path: pointerOf(sent, 'path', index), value: sent.value };
    case 'move':
    case 'copy': {
      const path = pointerOf(sent, 'path', index);
      const from = pointerOf(sent, 'from', index);
      if (op === 'move' && path.text.startsWith(`${from.text}/`)) throw malformed(index, 'moves a value into itself');
      return { op, path, from };
    }
    case 'remove':
      return { op, path: pointerOf(sent, 'path', index) };
    default:
      throw malformed(index, 'needs an "op" of add, remove, replace, move, copy or test');
  }
}

function pointerOf(sent: Fields, member: 'path' | 'from', index: number): Pointer {
  const text = sent[member];
  if (typeof text !== 'string' || /^[^/]|~(?![01])/.test(text)) {
    throw malformed(index, `needs a "${member}" such as "/tags/0", with ~0 for ~ and ~1 for / in a key`);
  }
  const keys = text.split('/').slice(1);
  if (keys.includes('__proto__')) throw malformed(index, `has the key __proto__ in ${quote(text)}`);
  return { text, keys: keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')) };
}

function malformed(index: number, fault: string): Error {
  return invalid(`Operation ${index} of the patch ${fault}.`);
}
