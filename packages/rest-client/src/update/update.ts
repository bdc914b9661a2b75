import { entityOf, readBytes } from '../entity.ts';
import { nameOf, ResponseError } from '../errors.ts';
import type { Call, Channel } from '../exchange.ts';
import type { Step } from '../transport.ts';
import type { ResponseEntity } from '../types.ts';
import { rewriterOf } from './rewrite.ts';

type Target = Pick<Call, 'template' | 'variables' | 'options'>;

const MAX_TRIES = 10;

/** A proxy that compresses marks a tag as weak, and Apache and Caddy add the coding to it. */
const WEAKENED = /^W\/|-(?:gzip|br|zstd)"$/;

/** Writers that lost to the same rival would meet again if they all came back at once. */
const pause = (tries: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, Math.random() * 20 * tries));

/**
 * Whether the server said that it did not take a write. A 301 or 302 says so only where the read was sent the same way:
 * servers also answer with them after a write, as with 303.
 */
function wasDeclined({ url, status = 0, target }: Step, read: readonly Step[]): boolean {
  if (status === 307 || status === 308 || (status >= 400 && status < 500)) return true;
  return (status === 301 || status === 302) && read.some((step) => step.url === url && step.target === target);
}

async function readCurrent({ send, converters }: Channel, target: Target) {
  const steps: Step[] = [];
  // A browser's cache would give the same stale tag at every try.
  const { entity, bytes } = await send({ ...target, method: 'GET', cache: 'no-cache', steps }, async (answer) => {
    const bytes = await readBytes(answer);
    return { bytes, entity: await entityOf(answer, converters, bytes) };
  });
  const fail = (fault: string): never => {
    throw new ResponseError(`${nameOf({ method: 'GET', url: entity.url })} ${fault}`, entity);
  };
  const { status, headers, body } = entity;
  if (status === 206 || status >= 300) fail(`was answered with ${status}, and an update needs the whole resource`);
  const tag = headers.get('etag') || fail("gave no ETag, so an update could overwrite another's change; use put");
  const type = headers.get('content-type') ?? undefined;
  const rewrite = await rewriterOf({ bytes, type, value: body }, converters, (loss) =>
    fail(`gave a body that an update would damage: ${loss}. Nothing was written; send the change with PATCH or put`),
  );
  const language = headers.get('content-language');
  const conditions = {
    'if-match': tag,
    ...(type && { 'content-type': type }),
    ...(language && { 'content-language': language }),
  };
  return { body, tag, steps, rewrite, headers: conditions };
}

/** Reads, changes and writes a resource, and starts again whenever someone else wrote in between. */
export async function update(
  channel: Channel,
  target: Target,
  change: (body: unknown) => unknown,
): Promise<ResponseEntity> {
  let failed: { tag: string; error: ResponseError } | undefined;
  for (let tries = 1; ; tries++) {
    const read = await readCurrent(channel, target);
    const { tag, headers } = read;
    if (failed?.tag === tag && WEAKENED.test(tag)) {
      const advice = "Let the server accept it (deepEtag's acceptWeak), or keep the proxy from compressing";
      throw explained(failed.error, `The ETag ${tag} is weak, or a proxy has altered it, so If-Match fails. ${advice}`);
    }
    const changed = await change(read.body);
    const body = read.rewrite(changed === undefined ? read.body : changed);
    const steps: Step[] = [];
    try {
      const put = { ...target, method: 'PUT', headers, body, steps };
      return await channel.send(put, (answer) => entityOf(answer, channel.converters));
    } catch (error) {
      if (!(error instanceof ResponseError) || error.status !== 412) throw error;
      if (!steps.every((step) => wasDeclined(step, read.steps))) {
        throw explained(
          error,
          'It had been redirected or sent before, so the write may have been taken and is not repeated',
        );
      }
      if (tries === MAX_TRIES) throw error;
      failed = { tag, error };
    }
    await pause(tries);
  }
}

function explained(error: ResponseError, explanation: string): ResponseError {
  return new ResponseError(`${error.message.replace(/\.$/, '')}. ${explanation}`, error);
}
