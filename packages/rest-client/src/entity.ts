import type { Converter } from '@restwell/internal/media-types';
import { nameOf, networkFailure, ResponseError } from './errors.ts';
import { decodeBody } from './response-body.ts';
import type { ResponseEntity } from './types.ts';

/** Reads an answer to its end. Throws a `ResponseError` for a 4xx, a 5xx or a body that cannot be read. */
export async function entityOf(
  request: Request,
  response: Response,
  converters: readonly Converter[],
): Promise<ResponseEntity> {
  if (response.bodyUsed) throw new TypeError('restClient: an interceptor read the answer; let it read a clone instead');
  const { status, headers } = response;
  const buffer = await response.arrayBuffer().catch((error: unknown) => {
    throw networkFailure(request, error);
  });
  const bytes = new Uint8Array(buffer);
  // An answer that an interceptor made has no address.
  const entity: ResponseEntity = { status, headers, body: undefined, url: response.url || request.url };
  const answered = `${nameOf(request)} was answered with ${status}`;
  const type = headers.get('content-type') ?? '';
  try {
    entity.body = await decodeBody(bytes, type, converters);
  } catch (cause) {
    entity.body = new TextDecoder().decode(bytes);
    throw new ResponseError(`${answered}, and a body that cannot be read as ${type}`, entity, { cause });
  }
  if (status < 400) return entity;

  const { detail, title } = Object(entity.body) as Record<string, unknown>;
  const reason = [detail, title, response.statusText].find((each) => typeof each === 'string' && each !== '');
  throw new ResponseError(reason ? `${answered}: ${String(reason).slice(0, 500)}` : answered, entity);
}
