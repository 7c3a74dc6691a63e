import { matches } from './search.js';

test.each([
  ['nunez jose', 'José Núñez', true],
  ['', 'Anyone', true],
  ['علي', 'علی کریمی', true],
  ['jose smith', 'José Núñez', false],
])('"%s" in "%s" is %s', (query, text, expected) => {
  expect(matches(query, text, null)).toBe(expected);
});
