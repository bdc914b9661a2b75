import { MAX_DEPTH } from './vocabulary.ts';

/** An error with the HTTP status and the code that a server should answer with. */
export function refusal(type: string, message: string): Error {
  return Object.assign(new SyntaxError(message), { status: 400, type });
}

export const tooDeep = (): Error =>
  refusal('entity.too.deep', `The XML is nested more than ${MAX_DEPTH} elements deep. Send a flatter document.`);
