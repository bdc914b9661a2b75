const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

/** Spreadsheets, .NET and `JSON.stringify` write a bare date with this time. Any other time would be lost. */
const MIDNIGHT = /[t ](0?0:00(:00(\.0+)?)?|(0?0|12)(:00(:00(\.0+)?)?)? ?a\.? ?m\.?) ?(z|utc|gmt|[+-]\d\d:?\d\d)?$/;

/** Windows puts these marks of direction around each part of a date that it shows, and they are copied with it. */
const INVISIBLE = /\p{Cf}/gu;

/** The place of a name or its abbreviation among `names`, or -1. */
function placeOf(word: string, names: string[]): number {
  return word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));
}

function calendarDate(year: string, month: string, day: string): string | undefined {
  if (!/^[1-9]\d{3}$/.test(year) || !/^\d\d?$/.test(day)) return undefined;
  const index = /^\d\d?$/.test(month) ? Number(month) - 1 : placeOf(month, MONTHS);
  const date = new Date(Date.UTC(Number(year), index, Number(day)));
  return date.getUTCMonth() === index ? date.toISOString().slice(0, 10) : undefined;
}

/**
 * Every day that a typed date can mean, as `YYYY-MM-DD`: none when it is no date, and two when it is ambiguous.
 * A day of the week, where one leads, must be the right one.
 */
export function readingsOfDate(typed: string): string[] {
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
  const weekday = parts.length === 4 ? placeOf(parts.shift() ?? '', WEEKDAYS) : undefined;
  if (parts.length !== 3) return [];
  const [a = '', b = '', c = ''] = parts;
  const readings = new Set([calendarDate(a, b, c), calendarDate(c, a, b), calendarDate(c, b, a)]);
  return [...readings]
    .filter((date) => date !== undefined)
    .filter((date) => weekday === undefined || new Date(date).getUTCDay() === weekday);
}

/** The date in the service's time zone, as `YYYY-MM-DD`. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
