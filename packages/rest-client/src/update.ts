import { nameOf, ResponseError } from './errors.ts';
import type { Call, Exchange } from './exchange.ts';
import type { ResponseEntity } from './types.ts';

const MAX_TRIES = 10;

/** Writers that lost to the same rival would meet again if they all came back at once. */
const pause = (tries: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, Math.random() * 20 * tries));

/** Reads, changes and writes a resource, and starts again whenever someone else wrote in between. */
export async function update(
  exchange: Exchange,
  target: Pick<Call, 'template' | 'variables' | 'options'>,
  change: (body: unknown) => unknown,
): Promise<ResponseEntity> {
  for (let tries = 1; ; tries++) {
    // A browser's cache would give the same stale tag at every try.
    const read = await exchange({ ...target, method: 'GET', cache: 'no-cache' });
    const tag = read.headers.get('etag');
    if (!tag) {
      const name = nameOf({ method: 'GET', url: read.url });
      throw new ResponseError(`${name} gave no ETag, so an update could overwrite another's change; use put`, read);
    }
    const changed = await change(read.body);
    const body = changed === undefined ? read.body : changed;
    const type = read.headers.get('content-type');
    const headers = { 'if-match': tag, ...(type && { 'content-type': type }) };
    try {
      return await exchange({ ...target, method: 'PUT', headers, body, bodyIsValue: true });
    } catch (error) {
      if (!(error instanceof ResponseError) || error.status !== 412 || tries === MAX_TRIES) throw error;
    }
    await pause(tries);
  }
}
