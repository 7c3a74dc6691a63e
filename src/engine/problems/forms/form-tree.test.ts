import { answersAt, problemWith, refusalOf, variantAt } from '../../../../test/support/problems.js';
import { fillText } from '../texts.js';

const notched = (radius = '1') =>
  problemWith(`parameters:
  side: { oneOf: [left, right, none], shownAs: { left: { en: left, es: izquierdo } } }
  axis: { oneOf: [x, y] }
model:
  type: area
  parts:
    - { shape: rectangle, corner: [-2, -2], width: 4, height: 4 }
    - { when: side == "left", shape: rectangle, corner: [-2, -1], width: 1, height: 2, hole: true }
    - { when: side == "right", shape: circle, center: [1, 0], radius: ${radius}, hole: true }
answers:
  A: { value: area }
  bar: { when: side != "none", value: 'centroid.{{axis}}' }
  sign: { value: { when: side == "left", then: 1, else: -1 } }`);

test('words and when decide which parts and answers exist', () => {
  const problem = notched();
  for (const round of [1, 2]) {
    expect(answersAt(problem, { side: 'none', axis: round === 1 ? 'x' : 'y' })).toEqual({ A: 16, sign: -1 });
    expect(answersAt(problem, { side: 'left', axis: 'x' })).toEqual({
      A: 14,
      bar: expect.closeTo(3 / 14, 12),
      sign: 1,
    });
    expect(answersAt(problem, { side: 'left', axis: 'y' }).bar).toBe(0);
    expect(answersAt(problem, { side: 'right', axis: 'x' }).bar).toBeCloseTo(-Math.PI / (16 - Math.PI), 12);
  }
});

test('a fault in a part is shown on its own line, whatever was left out before it', () => {
  expect(refusalOf(() => variantAt(notched('rr'), { side: 'right' }))).toMatch(/^12:71: unknown name rr/);
  expect(refusalOf(() => variantAt(notched('5'), { side: 'right' }))).toMatch(/^12:\d+: .*hole/);
});

test("a word is shown in the reader's language", () => {
  expect(fillText('lado {{side}}', notched(), { side: 'left' }, 'es')).toBe('lado izquierdo');
});

test('a placeholder needs no quotes when it is the whole value', () => {
  const problem = problemWith(
    'parameters: { u: { oneOf: [mm, cm] } }\nanswers:\n  y:\n    value: 1 m\n    unit: {{u}}',
  );
  expect([answersAt(problem, { u: 'mm' }), answersAt(problem, { u: 'cm' })]).toEqual([{ y: 1000 }, { y: 100 }]);
});

test.each([
  ['{ when: a, value: 1 }', /needs a condition/],
  ['{ when: a > 0, then: { value: 1 }, unit: m }', /stands beside "then"/],
  ["{ value: '{{b}}' }", /unknown name b/],
])('%s is refused', (answer, pattern) => {
  expect(refusalOf(() => problemWith(`parameters: { a: 1 }\nanswers: { y: ${answer} }`))).toMatch(pattern);
});
