import { z } from 'zod';
import { STATUSES, type Status } from '../model.ts';
import { readingsOfDate } from './dates.ts';

type Field<Value> = z.ZodType<Value, unknown>;

/** PostgreSQL cannot store NUL, UTF-8 has no lone surrogates, and XML can carry none of these. */
const NOT_TEXT = /[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const NOT_ONE_LINE = /[\p{Cc}\p{Cs}\ufffe\uffff]/u;

function notText({ input }: { input?: unknown }): string {
  if (input === undefined || input === null) return 'It is required';
  return Array.isArray(input) ? 'It must be given once, as text' : 'It must be text';
}

/** Lengths count characters as people and JSON Schema do, not UTF-16 units. */
function checkedText(maxLength: number, forbidden: RegExp, clean: (typed: string) => string) {
  return z
    .string({ error: notText })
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
const tidy = (typed: string) =>
  typed
    .replace(/[\u00a0\u2007\u202f]/g, ' ')
    .trim()
    .normalize();

const oneLine = (maxLength: number) => checkedText(maxLength, NOT_ONE_LINE, tidy);

/** `null` stands for the default, as in a merge patch. */
const orEmpty = (text: z.ZodType<string>) => text.nullable().transform((value) => value ?? '');

export const name: z.ZodType<string, string> = oneLine(200)
  .refine((text) => text !== '', 'It must not be empty')
  .refine((text) => text !== '.' && text !== '..', 'It must not be "." or "..", which no address can hold')
  .meta({ minLength: 1, maxLength: 200 });

/** Browsers send a line break as CRLF, and word processors as a vertical tab. */
const withLineFeeds = (typed: string) => typed.replace(/\r\n|[\r\v\f]/g, '\n');

export const description: Field<string> = orEmpty(checkedText(10_000, NOT_TEXT, withLineFeeds));

export const fullName: Field<string> = orEmpty(oneLine(200));

/** Any part of a description can be looked for, also one with a tab or a line break. */
export const searchText: z.ZodType<string, string> = checkedText(500, NOT_TEXT, (typed) => tidy(withLineFeeds(typed)));

export const email: Field<string> = orEmpty(
  oneLine(254).refine((text) => /^([^\s@]+@[^\s@]+)?$/.test(text), 'It must be an address such as name@example.com'),
);

/** One of a few known words, whatever its letter case and spacing. */
function readWord(typed: unknown): unknown {
  if (typeof typed !== 'string') return typed;
  const word = typed.normalize('NFKC').toLowerCase();
  return word.replace(/[\s_-]/g, '') || undefined;
}

const readStatus = (typed: unknown) => readWord(typed) ?? 'todo';

export const status: Field<Status> = z.preprocess(readStatus, z.enum(STATUSES, 'It must be todo, doing or done'));

export const order: Field<'name' | 'due'> = z.preprocess(readWord, z.enum(['name', 'due'], 'It must be name or due'));

const NOT_A_DATE = 'It must be a day of the calendar, written as YYYY-MM-DD';

function readDue(typed: unknown, context: z.RefinementCtx): unknown {
  if (typeof typed !== 'string') return typed;
  if (typed.trim() === '') return null;
  const readings = typed.length > 100 ? [] : readingsOfDate(typed);
  if (readings.length > 1) context.addIssue(`It is ambiguous. Write it as YYYY-MM-DD: ${readings.join(' or ')}`);
  if (readings.length === 0) context.addIssue(NOT_A_DATE);
  return readings[0];
}

/** In JSON Schema, `format` says all that zod's long pattern would. */
export const date: z.ZodType<string, string> = z.iso.date(NOT_A_DATE).meta({ pattern: undefined });

export const due: Field<string | null> = z.preprocess(readDue, date.nullable());
