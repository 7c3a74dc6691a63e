import { joinComponents, joinForce, splitComponents, splitForce, toggleInSet } from './answer-text.js';

test('a member force keeps its size exactly as typed', () => {
  expect(splitForce(joinForce('2*(3+4) kN ', 'C'))).toEqual({ size: '2*(3+4) kN ', sense: 'C' });
  expect(splitForce('-500 N')).toEqual({ size: '-500 N', sense: null });
});

test('a switch or brackets alone are still a blank answer', () => {
  expect(joinForce('', 'T')).toBe('');
  expect(joinComponents(['', ' '])).toBe('');
});

test('components come back as typed, with decimal commas and brackets of their own', () => {
  const components = ['1,5', '', '(2 + 3) kN '];
  expect(splitComponents(joinComponents(components), 3)).toEqual(components);
});

test('a vector written some other way is not cut up', () => {
  expect(splitComponents('3i - 4j', 2)).toBeUndefined();
  expect(splitComponents('(3, -4)', 2)).toBeUndefined();
});

test.each([
  ['CD', 'AB', 'AB, CD'],
  ['AB, CD', 'AB', 'CD'],
  ['AB, CD', 'none', 'none'],
  ['none', 'BC', 'BC'],
  ['none', 'none', ''],
])('in the set "%s", ticking %s gives "%s"', (text, name, expected) => {
  expect(toggleInSet(text, name, ['AB', 'BC', 'CD'])).toBe(expected);
});
