import fc from 'fast-check';
import { Refusal } from '../messages/refusal.js';
import { FORCE, LENGTH } from '../quantities/dimension.js';
import { parseUnit } from '../quantities/unit.js';
import { SI } from '../quantities/working-units.js';
import { compileFormula, finiteValue } from './formula.js';
import { parseExpression } from './parse.js';
import { isLinear } from './syntax.js';
import { BARE, numberOf } from './types.js';

const types = new Map([
  ['b', numberOf(LENGTH)],
  ['height', numberOf(LENGTH)],
  ['W', numberOf(FORCE)],
  ['n', BARE],
  ['side', { kind: 'word', options: ['left', 'right'] }],
]);
const scope = new Map(Object.entries({ b: 3, height: 4, W: 10, n: 2, side: 'left' }));
const compiled = (source, units = SI) =>
  compileFormula(source, { units, typeOf: (name) => types.get(name), names: () => types.keys() });
const value = (source, units) => finiteValue(compiled(source, units), scope);

test.each([
  ['1 + 2 * 3', 7],
  ['8 / 4 / 2', 1],
  ['7 - 2 - 1', 4],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2^-1 * 4', 2],
  ['(-8)^(1/3)', -2],
  ['hypot(b, height)', 5],
  ['max(1, n, 1.5)', 2],
  ['sin(30 deg) + cos(pi)', -0.5],
  ['atan2(b, b) / pi', 0.25],
  ['ln(exp(2)) + log10(1000)', 5],
  ['round(-2.5) + round(1.005, 2)', -1.99],
  ['floor(0.3 / 0.1) + ceil(0.1 * 3 * 10)', 6],
  ['n > 1 ? 10 : n > 0 ? 20 : 30', 10],
  ['−3 × b²', -27],
  ['12 in', 0.3048],
  ['2 ft^2', 2 * 0.3048 ** 2],
  ['90°', Math.PI / 2],
])('%s is %d', (source, expected) => {
  expect(value(source)).toBeCloseTo(expected, 12);
});

test.each([
  ['1 < n < 3', true],
  ['2 < n < 3', false],
  ['not n > 5 and b == 3', true],
  ['n > 5 or n > 1 and n < 0', false],
  ['0.1 + 0.2 <= 0.3', true],
  ['0.1 + 0.2 > 0.3', false],
  ['side == "left"', true],
])('%s is %s', (source, expected) => {
  expect(value(source)).toBe(expected);
});

test('what is zero but for rounding is exactly zero, and what is merely small is not', () => {
  expect(['0.1 + 0.2 - 0.3', 'cos(90 deg)', 'sin(180 deg)', '-0'].map((source) => value(source))).toEqual([0, 0, 0, 0]);
  expect(value('1e-20 + 1e-20')).toBe(2e-20);
  expect(value('sin(1e-20)')).toBe(1e-20);
});

test('a unit on a number is converted to the working units', () => {
  expect(value('1 ft + 1', { ...SI, length: parseUnit('in') })).toBeCloseTo(13, 12);
});

test.each([
  ['2 b', /2 \* b/],
  ['2 (b)', /implicit multiplication/],
  ['b +', /ends where a value/],
  ['(b', /closing bracket/],
  ['b = 3', /==/],
  ['1,5', /decimals with a point/],
  ['heigth', /Did you mean height\?/],
  ['sqr(4)', /Did you mean sqrt\?/],
  ['atan2(1)', /takes 2 arguments/],
  ['b + W', /different dimensions, m and N/],
  ['sin(b)', /pure number/],
  ['side + 1', /number is needed/],
  ['side == "lft"', /Did you mean left\?/],
  ['1 / (n - 2)', /division by zero/],
  ['sqrt(-n)', /undefined/],
  ['constructor', /unknown name/],
  ['toString(1)', /unknown function/],
  [`${'('.repeat(100)}1${')'.repeat(100)}`, /the limit is 64/],
  ['b * 62.4 lb/ft^3', /62\.4 lb\/ft\^3 has two/],
  ['1+'.repeat(2000), /too long: the limit is 2000/],
])('%.20s is refused', (source, pattern) => {
  expect(() => value(source)).toThrow(pattern);
});

test.each([
  ['2 * P - b', true],
  ['-(P + 1) / b', true],
  ['P * P', false],
  ['b / P', false],
  ['abs(P)', false],
])('%s is linear in P: %s', (source, expected) => {
  expect(isLinear(parseExpression(source), (name) => name === 'P')).toBe(expected);
});

test('any text gives a value or a refusal', () => {
  const piece = fc.constantFrom(...'b n side 1 2.5 in pi ( ) + - * / ^ ? : , < == and not max( "left"'.split(' '));
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(piece).map((pieces) => pieces.join(' ')),
  );
  const property = fc.property(text, (source) => {
    try {
      return !Number.isNaN(value(source));
    } catch (error) {
      return error instanceof Refusal;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
