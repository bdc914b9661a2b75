// What several body parsers share: JSON for `jsonBody` and `patchBody`, and the options of the two form parsers.
import { parseMediaType } from '../media-types/media-type.ts';
import { boolean, byteLimit, limitFrom, listOf, type Rule, token } from '../options.ts';
import { decodeText, resolveCharset, sniffCharset } from '../text-formats/charsets.ts';
import { flatObject, nestedObject } from '../text-formats/form-object.ts';
import { MAX_DEPTH } from '../text-formats/objects.ts';
import { type BigIntegers, JsonError, parseJson } from '../text-formats/parse-json.ts';
import { attachBody } from './errors.ts';

interface JsonOptions {
  readonly bigIntegers?: BigIntegers | undefined;
  readonly depth?: number | undefined;
  readonly strict?: boolean | undefined;
}

/** Parses a JSON body that was sent with this `Content-Type`. An empty body gives `undefined`. */
export function parseJsonBody(bytes: Buffer, type: string | undefined, options: JsonOptions = {}): unknown {
  if (bytes.length === 0) return undefined;
  const text = decodeJson(bytes, parseMediaType(type ?? '')?.parameters.get('charset'));
  if (text === '') return undefined;
  try {
    const value = parseJson(text, options);
    if (!options.strict || (typeof value === 'object' && value !== null)) return value;
    throw new JsonError('entity.parse.failed', 'The JSON is a single value. Send an object or an array.');
  } catch (error) {
    throw attachBody(error as Error, text);
  }
}

/** A byte-order mark, or the zero bytes of UTF-16, overrule the charset that `Content-Type` names. */
function decodeJson(bytes: Buffer, label: string | undefined): string {
  const charset = sniffCharset(bytes) ?? resolveCharset(label || 'utf-8');
  // Node's own decoding is the fastest, and is correct unless it had to insert a replacement character.
  const quick = charset === 'utf-8' ? bytes.toString() : undefined;
  const text = quick === undefined || quick.includes('\ufffd') ? decodeText(bytes, charset) : quick;
  return text[0] === '\ufeff' ? text.slice(1) : text;
}

interface FormOptions {
  readonly methods?: readonly string[] | undefined;
  readonly charset?: string | undefined;
  readonly nested?: boolean | undefined;
  readonly fieldLimit?: number | undefined;
  readonly depth?: number | undefined;
}

interface FormSettings {
  readonly methods: ReadonlySet<string>;
  readonly charset: string;
  readonly fieldLimit: number;
  /** Builds the value for `req.body`. */
  readonly toBody: typeof flatObject;
}

const charsetLabel: Rule = {
  expected: 'a charset label of the WHATWG Encoding Standard',
  test(value) {
    try {
      return typeof value === 'string' && resolveCharset(value) !== '';
    } catch {
      return false;
    }
  },
};

export const FORM_RULES: Readonly<Record<keyof FormOptions | 'limit', Rule>> = {
  methods: /* @__PURE__ */ listOf(token),
  charset: charsetLabel,
  nested: boolean,
  fieldLimit: /* @__PURE__ */ limitFrom(1),
  depth: /* @__PURE__ */ limitFrom(0, MAX_DEPTH),
  limit: byteLimit,
};

/** A form parser's options, with the defaults filled in. */
export function formReading(options: FormOptions): FormSettings {
  const { methods = ['POST', 'PUT', 'PATCH', 'DELETE'], charset = 'utf-8', fieldLimit = 10_000, depth = 32 } = options;
  return {
    methods: new Set(methods.map((name) => name.toUpperCase())),
    charset,
    fieldLimit,
    toBody: options.nested ? (pairs) => nestedObject(pairs, depth) : flatObject,
  };
}

/** Resolves a form's charset label. For UTF-16, browsers send UTF-8 (WHATWG Encoding, "get an output encoding"). */
export function formCharset(label: string): string {
  const charset = resolveCharset(label);
  return charset.startsWith('utf-16') ? 'utf-8' : charset;
}
