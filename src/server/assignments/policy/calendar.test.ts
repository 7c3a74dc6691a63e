import { at } from '../../../../test/support/policy.js';
import { daysBegun, readTime, shiftDays } from './calendar.js';

// In 2027 Chicago goes from UTC−6 to UTC−5 on 14 March, and back on 7 November.
const CHICAGO = 'America/Chicago';

describe('readTime', () => {
  test.each([
    ['2027-03-13T23:59', 'end', '2027-03-14T05:59:00.000Z'],
    ['2027-03-14T23:59', 'end', '2027-03-15T04:59:00.000Z'],
    ['2027-03-14T02:30', 'end', '2027-03-14T08:30:00.000Z'],
    ['2027-11-07T01:30', 'start', '2027-11-07T06:30:00.000Z'],
    ['2027-11-07T01:30', 'end', '2027-11-07T07:30:00.000Z'],
    ['2027-11-07T01:30:00-05:00', 'end', '2027-11-07T06:30:00.000Z'],
    ['2027-11-07T06:30:00.000Z', 'end', '2027-11-07T06:30:00.000Z'],
    ['2027-03-14', 'start', '2027-03-14T06:00:00.000Z'],
    ['2027-03-14', 'end', '2027-03-15T04:59:59.999Z'],
  ])('%s as the %s of a span is %s', (text, edge, expected) => {
    expect(readTime(text, CHICAGO, edge)).toEqual(new Date(expected));
  });

  test.each(['', 'Friday', '2027-02-30', '2027-03-14T25:00', '14:30', '2027', '0001-01-01', '9999-12-31'])(
    'refuses "%s"',
    (text) => {
      expect(readTime(text, CHICAGO, 'end')).toBeNull();
    },
  );
});

test('shiftDays keeps the time on the clock, across a change of offset and of zone', () => {
  expect(shiftDays(at('2027-03-13T05:59Z'), 7, CHICAGO)).toEqual(at('2027-03-20T04:59Z'));
  expect(shiftDays(at('2027-01-11T15:00Z'), 1, CHICAGO, 'Europe/Madrid')).toEqual(at('2027-01-12T08:00Z'));
});

test.each([
  ['2027-03-13T18:00Z', 23],
  ['2027-06-01T17:00Z', 24],
  ['2027-11-06T17:00Z', 25],
])('the day after %s lasts %d hours', (from, hours) => {
  const begun = (milliseconds) => daysBegun(at(from), at(from, milliseconds), CHICAGO);
  expect([-1, 0, 1, hours * 3_600_000, hours * 3_600_000 + 1].map(begun)).toEqual([0, 0, 1, 1, 2]);
});
