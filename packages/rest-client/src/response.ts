// Reads a response's body by its Content-Type, and turns an error status into a `ResponseError`.
import { type Converter, findReader } from '@restwell/internal/media-types/converter';
import { isJson, parseMediaType } from '@restwell/internal/media-types/media-type';
import { charsetFromBom, decodeText, resolveCharset } from '@restwell/internal/text-formats/charsets';
import { parseJson } from '@restwell/internal/text-formats/parse-json';
import { describeRequest, type ResponseEntity, ResponseError, toNetworkError } from './errors.ts';

/** A request, and its response with the body still unread. */
export interface Exchange {
  request: Request;
  response: Response;
  /** Every copy that interceptors made. In Node, a copy that is garbage-collected no longer passes an abort on. */
  requests: ReadonlySet<Request>;
}

export const describeExchange = ({ request, response }: Exchange): string =>
  `${describeRequest(request)} was answered with ${response.status}`;

export function entityWithoutBody({ request, response }: Exchange): ResponseEntity {
  // A response that an interceptor made has no URL of its own.
  return { status: response.status, headers: response.headers, body: undefined, url: response.url || request.url };
}

export async function readBytes({ request, response }: Exchange): Promise<Uint8Array> {
  try {
    return new Uint8Array(await response.arrayBuffer());
  } catch (error) {
    throw toNetworkError(request, error);
  }
}

/** Reads a whole response. Throws a `ResponseError` for a 4xx, a 5xx or a body that cannot be parsed. */
export async function readEntity(
  exchange: Exchange,
  converters: readonly Converter[],
  alreadyRead?: Uint8Array,
): Promise<ResponseEntity> {
  const bytes = alreadyRead ?? (await readBytes(exchange));
  const entity = entityWithoutBody(exchange);
  const summary = describeExchange(exchange);
  const type = entity.headers.get('content-type') ?? '';
  try {
    entity.body = await parseBody(bytes, type, converters);
  } catch (cause) {
    entity.body = new TextDecoder().decode(bytes);
    throw new ResponseError(`${summary}, and a body that cannot be read as ${type}`, entity, { cause });
  }
  if (entity.status < 400) return entity;

  const { detail, title } = Object(entity.body) as Record<string, unknown>;
  const reason = [detail, title, exchange.response.statusText].find((each) => typeof each === 'string' && each !== '');
  throw new ResponseError(reason ? `${summary}: ${String(reason).slice(0, 500)}` : summary, entity);
}

const TEXT_TYPES = /^text\/|^application\/(?:.+\+)?xml$/;

async function parseBody(bytes: Uint8Array, type: string, converters: readonly Converter[]): Promise<unknown> {
  if (bytes.length === 0) return undefined;
  const essence = parseMediaType(type)?.essence;
  if (!essence) return bytes;
  const converter = findReader(converters, type);
  if (converter) return converter.read?.(bytes, type);

  if (isJson(type)) return readJson(readText(bytes, type));
  if (essence === 'application/x-www-form-urlencoded') return new URLSearchParams(readText(bytes, type));
  if (essence === 'multipart/form-data') return new Response(bytes, { headers: { 'content-type': type } }).formData();
  return TEXT_TYPES.test(essence) ? readText(bytes, type) : bytes;
}

export function detectCharset(bytes: Uint8Array, type: string): string {
  return charsetFromBom(bytes) ?? resolveCharset(parseMediaType(type)?.parameters.get('charset') ?? 'utf-8');
}

export function readText(bytes: Uint8Array, type: string): string {
  return decodeText(bytes, detectCharset(bytes, type)).replace(/^\uFEFF/, '');
}

/** A large integer becomes a bigint, not a string, so that `update` writes it back as a number with the same digits. */
export const readJson = (text: string): unknown => parseJson(text, { bigIntegers: 'bigint', depth: 256 });
