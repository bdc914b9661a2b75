const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** A spreadsheet and `JSON.stringify` both write a bare date with this time. Any other time would be lost. */
const MIDNIGHT = /[t ]0?0:00(:00(\.0+)?)? ?(z|[+-]\d\d:?\d\d)?$/;

function monthNamed(word: string): number {
  return word.length < 3 ? 0 : MONTHS.findIndex((month) => month.startsWith(word)) + 1;
}

function calendarDate(year: string, month: string, day: string): string | undefined {
  if (!/^[1-9]\d{3}$/.test(year) || !/^\d\d?$/.test(day)) return undefined;
  const index = (/^\d\d?$/.test(month) ? Number(month) : monthNamed(month)) - 1;
  const date = new Date(Date.UTC(Number(year), index, Number(day)));
  return date.getUTCMonth() === index ? date.toISOString().slice(0, 10) : undefined;
}

/** Every day that a typed date can mean, as `YYYY-MM-DD`: none when it is no date, and two when it is ambiguous. */
export function readingsOfDate(typed: string): string[] {
  const parts = typed
    .normalize('NFKC')
    .toLowerCase()
    .trim()
    .replace(MIDNIGHT, '')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/(?<=\d)(st|nd|rd|th)\b/, '')
    .split(/[\s\p{Pd}/.,年月日년월일]+/u)
    .filter(Boolean);
  if (parts.length !== 3) return [];
  const [a = '', b = '', c = ''] = parts;
  const readings = [calendarDate(a, b, c), calendarDate(c, a, b), calendarDate(c, b, a)];
  return [...new Set(readings)].filter((date) => date !== undefined);
}
