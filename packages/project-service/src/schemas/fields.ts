import { z } from 'zod';
import { STATUSES, type Status, type StatusFilter } from '../model.ts';
import { parseDate } from './dates.ts';

type Field<Value> = z.ZodType<Value, unknown>;

/** PostgreSQL cannot store NUL, UTF-8 has no lone surrogates, and XML cannot carry other control characters. */
const NOT_TEXT = /[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const NOT_ONE_LINE = /[\p{Cc}\p{Cs}\ufffe\uffff]/u;

function notTextMessage({ input }: { input?: unknown }): string {
  if (input === undefined || input === null) return 'It is required';
  return Array.isArray(input) ? 'It must be given once, as text' : 'It must be text';
}

/** A text field. Its length counts code points, as JSON Schema does, not UTF-16 units. */
function textField(maxLength: number, forbidden: RegExp, clean: (typed: string) => string) {
  return z
    .string({ error: notTextMessage })
    .overwrite(clean)
    .superRefine((text, context) => {
      const code = forbidden.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      if (code) context.addIssue(`It must not contain the character U+${code}`);
      else if (text.length > maxLength && [...text.slice(0, 2 * maxLength + 1)].length > maxLength) {
        context.addIssue(`It must be at most ${maxLength} characters`);
      }
    })
    .meta({ maxLength });
}

/** Text copied from a web page has no-break spaces, which would make two names that look the same. */
const normalizeText = (typed: string) =>
  typed
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .trim()
    .normalize();

const oneLine = (maxLength: number) => textField(maxLength, NOT_ONE_LINE, normalizeText);

/** `null` resets the field to its default, as in a merge patch. */
const orEmpty = (text: z.ZodType<string>) => text.nullable().transform((value) => value ?? '');

export const name: z.ZodType<string, string> = oneLine(200)
  .refine((text) => text !== '', 'It must not be empty')
  .refine((text) => text !== '.' && text !== '..', 'It must not be "." or "..", which no address can hold')
  .meta({ minLength: 1, maxLength: 200 });

/** Browsers send a line break as CRLF, and word processors as a vertical tab. */
const withLineFeeds = (typed: string) => typed.replace(/\r\n|[\r\v\f]/g, '\n');

export const description: Field<string> = orEmpty(textField(10_000, NOT_TEXT, withLineFeeds));

export const fullName: Field<string> = orEmpty(oneLine(200));

/** A search may match any part of a description, so tabs and line breaks are allowed. */
export const searchText: z.ZodType<string, string> = textField(500, NOT_TEXT, (typed) =>
  normalizeText(withLineFeeds(typed)),
);

export const email: Field<string> = orEmpty(
  oneLine(254).regex(/^([^\s@]+@[^\s@]+)?$/, 'It must be an address such as name@example.com'),
);

/** Normalises an enum value, ignoring letter case and spacing. */
function normalizeEnum(typed: unknown): unknown {
  if (typeof typed !== 'string') return typed;
  const word = typed.normalize('NFKC').toLowerCase();
  return word.replace(/[\s_-]/g, '') || undefined;
}

const normalizeStatus = (typed: unknown) => normalizeEnum(typed) ?? 'todo';

export const status: Field<Status> = z.preprocess(normalizeStatus, z.enum(STATUSES, 'It must be todo, doing or done'));

export const statusFilter: Field<StatusFilter> = z.preprocess(
  normalizeStatus,
  z.enum([...STATUSES, 'open'], 'It must be todo, doing or done, or open for the tasks that are not done'),
);

export const order: Field<'name' | 'due'> = z.preprocess(
  normalizeEnum,
  z.enum(['name', 'due'], 'It must be name or due'),
);

/** An optional value. A blank counts as missing, because a form also sends its empty fields. */
export function optional<Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> {
  return z.preprocess((typed) => (typeof typed === 'string' && !typed.trim() ? undefined : typed), schema.optional());
}

const NOT_A_DATE = 'It must be a day of the calendar, written as YYYY-MM-DD';

function parseDue(typed: unknown, context: z.RefinementCtx): unknown {
  if (typeof typed !== 'string') return typed;
  if (typed.trim() === '') return null;
  const candidates = typed.length > 100 ? [] : parseDate(typed);
  if (candidates.length > 1) context.addIssue(`It is ambiguous. Write it as YYYY-MM-DD: ${candidates.join(' or ')}`);
  if (candidates.length === 0) context.addIssue(NOT_A_DATE);
  return candidates[0];
}

/** In JSON Schema, `format: date` is enough, so zod's long pattern is left out. */
export const date: z.ZodType<string, string> = z.iso.date(NOT_A_DATE).meta({ pattern: undefined });

export const due: Field<string | null> = z.preprocess(parseDue, date.nullable());
