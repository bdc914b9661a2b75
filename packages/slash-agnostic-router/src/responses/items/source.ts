import type { Readable } from 'node:stream';
import { isWebStream, kindOf } from '../kinds.ts';

/** Where items come from. `return` lets go of it, even while a `next` is waiting, where the source allows that. */
export interface Source {
  next(): IteratorResult<unknown> | PromiseLike<IteratorResult<unknown>>;
  return?(): unknown;
}

export function isIterable(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  return Symbol.asyncIterator in value || Symbol.iterator in value || isWebStream(value);
}

/** The iterators of Node's and web streams cannot be closed while they wait, so the stream itself is. */
export function sourceOf(iterable: object): Source {
  if (isWebStream(iterable)) {
    const reader = iterable.getReader();
    return { next: () => reader.read() as Promise<IteratorResult<unknown>>, return: () => reader.cancel() };
  }
  if (!(Symbol.asyncIterator in iterable)) return (iterable as Iterable<unknown>)[Symbol.iterator]();
  const iterator = (iterable as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  const stream = iterable as Partial<Readable>;
  if (typeof stream.pipe !== 'function') return iterator;
  return { next: () => iterator.next(), return: () => stream.destroy?.() };
}

/** Lets go of a body that will not be sent, such as an open file or a cursor. Its errors add nothing to the refusal. */
export function discard(body: unknown): void {
  const kind = kindOf(body);
  if (kind !== 'stream' && kind !== 'items' && kind !== 'iterator') return;
  const ignore = (): void => {};
  if (kind === 'stream') (body as Partial<Readable>).on?.('error', ignore);
  Promise.resolve()
    .then(() => sourceOf(body as object).return?.())
    .catch(ignore);
}
