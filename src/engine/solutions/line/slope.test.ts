import { parseExpression } from '../../expressions/parse.js';
import { calc, evaluate, rewrite } from '../arithmetic.js';
import { functionTex } from '../integrals.js';
import { slopeOf } from './slope.js';

const valueAt = (formula, x) => evaluate(rewrite(formula, (node) => (node.kind === 'name' ? calc`${x}` : node)));

test.each([
  '3 * x^2 - 1 / x + 4',
  'sqrt(4 - x^2) / (1 + x)',
  'x * sin(2 * x) - cos(x)^3 + tan(x)',
  'exp(-x) + ln(x) + log10(x) + 2^x + x^x',
  'asin(x) - acos(x / 2) + atan(x) + atan2(x, 2)',
  'abs(x - 3) + min(x^2, 5) + hypot(x, 2) + floor(x)',
])('the slope of %s is that of a short chord', (source) => {
  const curve = parseExpression(source);
  const chord = (valueAt(curve, 0.5 + 1e-6) - valueAt(curve, 0.5 - 1e-6)) / 2e-6;
  expect(valueAt(slopeOf(curve, 'x', { from: 0.25, to: 0.75 }), 0.5)).toBeCloseTo(chord, 6);
});

test.each([
  ['exp(x) + exp(-x)', 'exp(x) - exp(-x)'],
  ['exp(x) - exp(-x)', 'exp(x) + exp(-x)'],
  ['cos(1 - x)', 'sin(1 - x)'],
])('the slope of %s is written %s, with no factor of −1', (source, slope) => {
  const written = slopeOf(parseExpression(source), 'x', { from: 0, to: 1 });
  expect(functionTex(written, 'en')).toBe(functionTex(parseExpression(slope), 'en'));
});
