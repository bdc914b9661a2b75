import { expect, test } from 'vitest';
import { parseDate } from './dates.ts';

test.each([
  '2027-01-25',
  ' 2027/1/25 ',
  '2027.01.25',
  '20270125',
  '2027年1月25日',
  '２０２７－０１－２５',
  '2027–01–25',
  '25/01/2027',
  '1/25/2027',
  '25.1.2027',
  '25 Jan 2027',
  '25-JAN-2027',
  'January 25th, 2027',
  '2027-01-25T00:00:00.000Z',
  '2027-01-25 0:00',
  '1/25/2027 12:00:00 AM',
  '2027-01-25 12:00 AM',
  '25/01/2027 12:00:00\u202fa.\u00a0m.',
  'Monday, January 25, 2027',
  'Monday, January 25, 2027 12:00:00 AM',
  'Mon, 25 Jan 2027 00:00:00 GMT',
  '\u200e1/\u200e25/\u200e2027',
])('%j is 25 January 2027', (typed) => {
  expect(parseDate(typed)).toEqual(['2027-01-25']);
});

test('a day and a month that could be swapped give both readings', () => {
  expect(parseDate('01/05/2027')).toEqual(['2027-01-05', '2027-05-01']);
  expect(parseDate('1/5/2027 12:00:00 AM')).toHaveLength(2);
  expect(parseDate('05/05/2027')).toEqual(['2027-05-05']);
});

test('29 February exists only in a leap year', () => {
  expect([parseDate('2028-02-29'), parseDate('2027-02-29')]).toEqual([['2028-02-29'], []]);
});

test.each([
  'tomorrow',
  '2027-13-01',
  '2027-25-01',
  '2027-00-10',
  '2027-01-00',
  '2027-04-31',
  '2027-01',
  '1/5/27',
  '0027-01-05',
  '5 Ju 2027',
  '46392',
  '2027-01-04T23:00:00Z',
  '2027-01-05 10:00',
  '2027-01-05 12:00',
  '2027-01-05 12:00 PM',
  '2027-01-05 12:30 AM',
  'Tuesday, January 25, 2027',
  'Before January 25, 2027',
])('%j is not a date', (typed) => {
  expect(parseDate(typed)).toEqual([]);
});
