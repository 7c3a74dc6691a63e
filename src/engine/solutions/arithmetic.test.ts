import { arithmeticTex, calc, degrees, evaluate, named, sumOf } from './arithmetic.js';
import { variableNamed, workIntegral } from './integrals.js';

test('an operand stays whole', () => {
  expect(evaluate(calc`${-3}^2 * ${calc`1 + 1`}`)).toBe(18);
  expect(evaluate(calc`${named('F', 10)} * sin(${degrees(Math.PI / 6)})`)).toBeCloseTo(5, 12);
});

test('a sum drops zeros and subtracts negative terms', () => {
  expect(arithmeticTex(sumOf([0, 5, -2, 1.5]), 4.5, 'es')).toBe('5 - 2 + 1{,}5');
});

test('numbers have four figures, and more where a difference needs them', () => {
  expect(arithmeticTex(calc`${Math.PI} + 1`, Math.PI + 1, 'en')).toBe('3.142 + 1');
  expect(arithmeticTex(calc`${Math.PI} - 3.14`, Math.PI - 3.14, 'en')).toBe('3.141593 - 3.14');
});

describe('integrals', () => {
  const x = variableNamed('x');
  const work = (integrand, from, to) => workIntegral({ variable: 'x', pieces: [{ from, to, integrand }] }).arithmetic;

  test('sums of powers are integrated term by term', () => {
    expect(evaluate(work(calc`(2 * sqrt(1 - ${x} / 4))^4`, 0, 4))).toBeCloseTo(64 / 3, 12);
    expect(evaluate(work(calc`${x}^2 * ${x}^(1/3)`, 0, 8))).toBeCloseTo(307.2, 10);
  });

  describe('with symbols in them', () => {
    const [b, h] = [named('b', 4), named('h', 3)];
    const integrated = (integrand, from, to, limits) =>
      workIntegral({ variable: 'x', pieces: [{ from, to, limits, integrand }] });

    test('are done in those symbols', () => {
      const worked = integrated(calc`${x} * ${h} * (1 - (${x} / ${b})^2)`, 0, 4, [calc`0`, b]);
      expect(worked).toMatchObject({ integrated: calc`${b}^2 * ${h} / 4`, arithmetic: calc`4^2 * 3 / 4` });
    });

    test('are done in numbers where a limit has no symbol, or a symbol under a root is negative', () => {
      const a = named('a', -4);
      for (const worked of [
        integrated(calc`${h} * ${x}^2 / 4`, 0, 4),
        integrated(calc`sqrt(-${a}) * 2 * sqrt(${a} * ${a}) * ${x} / 8`, 0, 4, [calc`0`, b]),
      ]) {
        expect(evaluate(worked.arithmetic)).toBeCloseTo(16, 12);
        expect(worked.integrated).toBeUndefined();
      }
    });
  });

  test('others are only set up', () => {
    expect(work(calc`sin(${x})`, 0, 1)).toBeUndefined();
    expect(work(calc`1 / ${x}`, 1, 2)).toBeUndefined();
    expect(work(calc`sqrt(${x}^2)`, -2, -1)).toBeUndefined();
  });
});

test('a result that is shown to five figures has working that gives all five', () => {
  expect(arithmeticTex(calc`${1265.49} - 843.66`, 421.83, 'en')).toBe('1265.49 - 843.66');
  expect(arithmeticTex(calc`${1265.49} / 3`, 421.83, 'en')).toContain('1265.49');
});
