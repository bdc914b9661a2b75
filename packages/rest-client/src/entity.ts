import type { Converter } from '@restwell/internal/media-types';
import { nameOf, networkFailure, ResponseError } from './errors.ts';
import { decodeBody } from './response-body.ts';
import type { ResponseEntity } from './types.ts';

/** A response whose body has not been read. */
export interface Answer {
  request: Request;
  response: Response;
  /** In Node a request passes an abort on only while it is alive, so the answer holds all that led to it. */
  requests: ReadonlySet<Request>;
}

export const describe = ({ request, response }: Answer): string =>
  `${nameOf(request)} was answered with ${response.status}`;

/** An answer without its body. One that an interceptor made has no address of its own. */
export function headOf({ request, response }: Answer): ResponseEntity {
  return { status: response.status, headers: response.headers, body: undefined, url: response.url || request.url };
}

export async function readBytes(answer: Answer): Promise<Uint8Array> {
  try {
    return new Uint8Array(await answer.response.arrayBuffer());
  } catch (error) {
    throw networkFailure(answer.request, error);
  }
}

/** Reads an answer to its end. Throws a `ResponseError` for a 4xx, a 5xx or a body that cannot be read. */
export async function entityOf(
  answer: Answer,
  converters: readonly Converter[],
  alreadyRead?: Uint8Array,
): Promise<ResponseEntity> {
  const bytes = alreadyRead ?? (await readBytes(answer));
  const entity = headOf(answer);
  const answered = describe(answer);
  const type = entity.headers.get('content-type') ?? '';
  try {
    entity.body = await decodeBody(bytes, type, converters);
  } catch (cause) {
    entity.body = new TextDecoder().decode(bytes);
    throw new ResponseError(`${answered}, and a body that cannot be read as ${type}`, entity, { cause });
  }
  if (entity.status < 400) return entity;

  const { detail, title } = Object(entity.body) as Record<string, unknown>;
  const reason = [detail, title, answer.response.statusText].find((each) => typeof each === 'string' && each !== '');
  throw new ResponseError(reason ? `${answered}: ${String(reason).slice(0, 500)}` : answered, entity);
}
