// What the readers of urlencoded and of multipart forms have in common.
import { boolean, byteLimit, limitFrom, listOf, type Rule, token } from '@restwell/internal/options';
import { flatObject, MAX_DEPTH, nestedObject, resolveCharset } from '@restwell/internal/text-formats';
import createError from 'http-errors';

interface FormOptions {
  readonly methods?: readonly string[] | undefined;
  readonly charset?: string | undefined;
  readonly nested?: boolean | undefined;
  readonly fieldLimit?: number | undefined;
  readonly depth?: number | undefined;
}

interface FormReading {
  readonly methods: ReadonlySet<string>;
  readonly charset: string;
  readonly fieldLimit: number;
  /** Gives the value for `req.body`. */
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

/** The options with their defaults. */
export function formReading(options: FormOptions): FormReading {
  const { methods = ['POST', 'PUT', 'PATCH', 'DELETE'], charset = 'utf-8', fieldLimit = 10_000, depth = 32 } = options;
  return {
    methods: new Set(methods.map((name) => name.toUpperCase())),
    charset,
    fieldLimit,
    toBody: options.nested ? (pairs) => nestedObject(pairs, depth) : flatObject,
  };
}

/** The charset of a form with this label. For UTF-16 browsers send UTF-8 (WHATWG Encoding, "get an output encoding"). */
export function formCharset(label: string): string {
  const charset = resolveCharset(label);
  return charset.startsWith('utf-16') ? 'utf-8' : charset;
}

export function tooManyError(what: 'fields' | 'files', limit: number): Error {
  return createError(413, `The form has more than ${limit} ${what}. Send fewer.`, { type: 'parameters.too.many' });
}
