import { clockFace, warningAt } from './countdown.js';

test('the face drops the hours in the last one', () => {
  expect([3600, 3599, 0].map(clockFace)).toEqual([
    [1, 0, 0],
    [59, 59],
    [0, 0],
  ]);
});

test('warnings come at 15, 5 and 1 minutes', () => {
  expect([901, 900, 301, 300, 61, 60].map(warningAt)).toEqual([undefined, 15, 15, 5, 5, 1]);
});
