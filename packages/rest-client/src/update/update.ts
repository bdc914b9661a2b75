import { describeRequest, type ResponseEntity, ResponseError } from '../errors.ts';
import { readBytes, readEntity } from '../response.ts';
import type { CallArguments, Sender } from '../send.ts';
import type { Hop } from '../transport.ts';
import { prepareRewrite } from './rewrite.ts';

const MAX_TRIES = 10;

/** A proxy that compresses makes the ETag weak, or, as Apache and Caddy do, appends the encoding to it. */
const ALTERED_ETAG = /^W\/|-(?:gzip|br|zstd)"$/;

/** Reads, changes and writes a resource, and starts again whenever someone else wrote in between. */
export async function update<Body>(
  sender: Sender,
  args: CallArguments,
  change: (body: Body) => unknown,
): Promise<ResponseEntity<Body>> {
  let failed: { etag: string; error: ResponseError } | undefined;
  for (let tries = 1; ; tries++) {
    const current = await readCurrent(sender, args);
    const { etag, headers } = current;
    if (failed?.etag === etag && ALTERED_ETAG.test(etag)) {
      const advice = "Let the server accept it (deepEtag's acceptWeak), or keep the proxy from compressing";
      throw explain(failed.error, `The ETag ${etag} is weak, or a proxy has altered it, so If-Match fails. ${advice}`);
    }
    const changed = await change(current.body as Body);
    const body = current.rewrite(changed === undefined ? current.body : changed);
    const hops: Hop[] = [];
    try {
      const put = { ...args, method: 'PUT', headers, body, hops };
      return (await sender.send(put, (exchange) => readEntity(exchange, sender.converters))) as ResponseEntity<Body>;
    } catch (error) {
      if (!(error instanceof ResponseError) || error.status !== 412) throw error;
      if (!hops.every((hop) => wasNotApplied(hop, current.hops))) {
        const reason = 'It had been redirected or sent before, so the write may have been taken and is not repeated';
        throw explain(error, reason);
      }
      if (tries === MAX_TRIES) throw error;
      failed = { etag, error };
    }
    // The delay is random, because writers that lost together would collide again if they retried together.
    await new Promise((resolve) => setTimeout(resolve, Math.random() * 20 * tries));
  }
}

/** Sends the GET, and prepares the headers and the body of the PUT. Throws if the resource cannot be updated safely. */
async function readCurrent({ send, converters }: Sender, args: CallArguments) {
  const hops: Hop[] = [];
  // A browser's cache would give the same stale ETag at every try.
  const { entity, bytes } = await send({ ...args, method: 'GET', cache: 'no-cache', hops }, async (exchange) => {
    const bytes = await readBytes(exchange);
    return { bytes, entity: await readEntity(exchange, converters, bytes) };
  });
  const fail = (reason: string): never => {
    throw new ResponseError(`${describeRequest({ method: 'GET', url: entity.url })} ${reason}`, entity);
  };
  const { status, headers, body } = entity;
  if (status === 206 || status >= 300) fail(`was answered with ${status}, and an update needs the whole resource`);
  const etag = headers.get('etag') || fail("gave no ETag, so an update could overwrite another's change; use put");
  const type = headers.get('content-type') ?? undefined;
  const rewrite = await prepareRewrite({ bytes, type, value: body }, converters, (loss) =>
    fail(`gave a body that an update would damage: ${loss}. Nothing was written; send the change with PATCH or put`),
  );
  const language = headers.get('content-language');
  const putHeaders = {
    'if-match': etag,
    ...(type && { 'content-type': type }),
    ...(language && { 'content-language': language }),
  };
  return { body, etag, hops, rewrite, headers: putHeaders };
}

/**
 * Whether a hop's status proves that the server did not apply the write. Servers also send 301 and 302 after a write, so
 * those prove it only if the GET was redirected in the same way.
 */
function wasNotApplied({ url, status = 0, target }: Hop, readHops: readonly Hop[]): boolean {
  if (status === 307 || status === 308 || (status >= 400 && status < 500)) return true;
  return (status === 301 || status === 302) && readHops.some((hop) => hop.url === url && hop.target === target);
}

function explain(error: ResponseError, explanation: string): ResponseError {
  return new ResponseError(`${error.message.replace(/\.$/, '')}. ${explanation}`, error);
}
