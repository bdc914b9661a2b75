const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

/**
 * Spreadsheets, .NET and `JSON.stringify` add midnight to a plain date. Any other time is rejected, as it would be
 * lost.
 */
const MIDNIGHT = /[t ](0?0:00(:00(\.0+)?)?|(0?0|12)(:00(:00(\.0+)?)?)? ?a\.? ?m\.?) ?(z|utc|gmt|[+-]\d\d:?\d\d)?$/;

/** Windows puts invisible direction marks around each part of a date, and they are copied along with it. */
const INVISIBLE = /\p{Cf}/gu;

/** The index of a name or its abbreviation in `names`, or -1. */
function indexOfName(word: string, names: string[]): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
}

function calendarDate(year: string, month: string, day: string): string | undefined {
  if (!/^[1-9]\d{3}$/.test(year) || !/^\d\d?$/.test(day)) return undefined;
  const index = /^\d\d?$/.test(month) ? Number(month) - 1 : indexOfName(month, MONTHS);
  const date = new Date(Date.UTC(Number(year), index, Number(day)));
  return date.getUTCMonth() === index ? date.toISOString().slice(0, 10) : undefined;
}

/**
 * Returns every day that a typed date can mean, as `YYYY-MM-DD`: none if it is not a date, and two if it is ambiguous.
 * A leading weekday must match the date.
 */
export function parseDate(typed: string): string[] {
  const parts = typed
    .normalize('NFKC')
    .replace(INVISIBLE, '')
    .toLowerCase()
    .trim()
    .replace(MIDNIGHT, '')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(?<=\d)(st|nd|rd|th)\b/, '')
    .split(/[\s\p{Pd}/.,年月日년월일]+/u)
    .filter(Boolean);
  const weekday = parts.length === 4 ? indexOfName(parts.shift() ?? '', WEEKDAYS) : undefined;
  if (parts.length !== 3) return [];
  const [a = '', b = '', c = ''] = parts;
  const candidates = new Set([calendarDate(a, b, c), calendarDate(c, a, b), calendarDate(c, b, a)]);
  return [...candidates]
    .filter((date) => date !== undefined)
    .filter((date) => weekday === undefined || new Date(date).getUTCDay() === weekday);
}

/** The date in the service's time zone, as `YYYY-MM-DD`. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
