import { exceptions, markerOf } from '../../../../test/support/marking.js';

const length = { from: 1, to: 5, step: 1, unit: 'm' };
const PARAMETERS = {
  a: length,
  b: length,
  h: length,
  r: length,
  R: { from: 6, to: 9, step: 1, unit: 'm' },
  h_1: length,
  x: length,
  m: { from: 1, to: 5, step: 1, unit: 'kg' },
  W: { from: 100, to: 500, step: 50, unit: 'N' },
  theta: { from: 20, to: 40, step: 1, unit: 'deg' },
  beta: { from: 90, to: 270, step: 10, unit: 'deg' },
  mu_s: { from: 0.2, to: 0.4, step: 0.05 },
  mu: { from: 0.2, to: 0.4, step: 0.05 },
};

const markFor = (value, variables, locale = 'en') =>
  markerOf({ value, kind: 'symbolic', variables: variables.split(' ') }, { parameters: PARAMETERS, locale });

test.each([
  [
    'b * h^3 / 12',
    'b h',
    String.raw`bh³/12 ¦ h^3b/12 ¦ b.h^3/12 ¦ 1/12.b.h^3 ¦ b·h**3÷12 ¦ 1/12bh^3 ¦ 1/12 b h^3 ¦ 1/12(b)(h^3) ¦ (1/12)*b*h*h*h ¦ b/12 h^3 ¦ b x h^3 / 12 ¦ BH^3/12 ¦ I_x = bh^3/12 ¦ bh^3/12 = I ¦ \frac{b h^{3}}{12} ¦ \frac{1}{12}bh^3 ¦ 𝑏ℎ³/12 ¦ 0.0833bh^3 ¦ 0,0833 b h³ ¦ 8.33e-2 bh^3 ¦ bh^3/12 m^4 ¦ bh^3/12. ¦ ¼·⅓ bh³`,
  ],
  [
    '4 * r / (3 * pi)',
    'r',
    String.raw`4r/(3π) ¦ 4r/3π ¦ 4r/3pi ¦ 4*r/3/PI ¦ (4/(3pi))r ¦ 0.424r ¦ 0.4244 r ¦ 4r/(3*3.14) ¦ 14r/33 ¦ \frac{4r}{3\pi}`,
  ],
  [
    'pi * (R^4 - r^4) / 4',
    'R r',
    'π(R⁴−r⁴)/4 ¦ pi/4 (R^4 - r^4) ¦ π/4(R^4-r^4) ¦ piR^4/4 - pir^4/4 ¦ 0.785(R²+r²)(R²-r²)',
  ],
  [
    'W * (sin(theta) + mu_s * cos(theta))',
    'W theta mu_s',
    String.raw`W(sin θ + μ_s cos θ) ¦ Wsinθ + μsWcosθ ¦ W sin(theta) + mus W cos(theta) ¦ W[sen θ + μₛ cos θ] ¦ W(\sin\theta + \mu_{s}\cos\theta) ¦ W cos θ (tan θ + mu_s) ¦ W(cos(90 - θ) + μs sin(90° − θ)) ¦ W(cos(π/2-θ) + us cosθ) ¦ w(SIN(THETA) + MU_S COS(THETA)) ¦ Wsinϑ + µs Wcosϑ`,
  ],
  [
    'W / (2 * sin(theta))',
    'W theta',
    'W/(2 sin θ) ¦ W/2sinθ ¦ W/2sin(θ) ¦ 0.5 W csc θ ¦ ½W/sinθ ¦ W cos θ / sin 2θ ¦ W cos θ/sin 2 θ',
  ],
  [
    'W * sin(theta)^2',
    'W theta',
    'W sin²θ ¦ W sin^2(θ) ¦ W sin^2 theta ¦ W (sin θ)^2 ¦ W sin(θ)^2 ¦ W(1 - cos 2θ)/2 ¦ W sinθ sinθ',
  ],
  [
    'W * exp(mu * beta)',
    'W mu beta',
    String.raw`We^(μβ) ¦ W e^μβ ¦ W exp(mu beta) ¦ W e^{\mu\beta} ¦ W/e^-μβ ¦ W*2.718^(mu*beta)`,
  ],
  [
    'hypot(a, b)',
    'a b',
    String.raw`√(a²+b²) ¦ sqrt(a^2+b^2) ¦ (a^2+b^2)^0.5 ¦ (a^2+b^2)^(1/2) ¦ (a²+b²)^½ ¦ \sqrt{a^2+b^2} ¦ hypot(a, b) ¦ raíz(a^2+b^2)`,
  ],
  ['sqrt(3) * a / 2', 'a', '√3a/2 ¦ a√3/2 ¦ √3/2 a ¦ a cos30 ¦ a cos 30° ¦ cos30a ¦ 0.866a'],
  ['a * cos(theta)', 'a theta', 'acosθ ¦ acos(theta) ¦ a cos θ'],
  [
    'atan(a / b)',
    'a b',
    'atan(a/b) ¦ arctan(a/b) ¦ tan^-1(a/b) ¦ tan⁻¹(a/b) ¦ tan^{-1}(a/b) ¦ 90 - atan(b/a) ¦ 90° - atan(b/a) ¦ π/2 - atan(b/a) ¦ atan2(a, b)',
  ],
  ['m * (a^2 + h_1^2) / 12', 'm a h_1', 'm(a²+h₁²)/12 ¦ m(a^2+h1^2)/12 ¦ m(a^2+h_{1}^2)/12 ¦ ma²/12 + mh_1^2/12'],
  ['2 * x * b', 'x b', '2xb ¦ 2 x b ¦ x(2b) ¦ 2|x||b|'],
])('%s', (value, variables, texts) => expect(exceptions(markFor(value, variables), 'correct', texts)).toEqual([]));

test('near formulas are told apart', () => {
  expect(
    exceptions(
      markFor('b * h^3 / 12', 'b h'),
      'incorrect',
      '0.08bh^3 ¦ bh^3/13 ¦ b h^3.01/12 ¦ bh^3/12 + 0.01 ¦ 1 ¦ sqrt(-b)',
    ),
  ).toEqual([]);
  // The small term is under 1% of the whole at every sample.
  expect(markFor('R^3 + r^2 / 20', 'R r')('R^3').status).toBe('incorrect');
  expect(exceptions(markFor('W * tan(theta)', 'W theta'), 'incorrect', 'W sin θ ¦ W θ ¦ W(θ + θ^3/3)')).toEqual([]);
  expect(markFor('R - r', 'R r')('r - R')).toMatchObject({ status: 'incorrect', diagnosis: 'sign' });
});

test('each coefficient may be rounded to three figures', () => {
  expect(markFor('a^2 * (1 - pi / 4) + a * b / 6', 'a b')('0.215a^2 + 0.167ab').status).toBe('correct');
  expect(markFor('a^2 * (1 - pi / 4) + a * b / 6', 'a b')('0.21a^2 + 0.17ab').status).toBe('incorrect');
});

test('other names, and groupings that are in doubt, are invalid', () => {
  const mark = markFor('b * h^3 / 12', 'b h');
  expect(
    exceptions(
      mark,
      'invalid',
      'bh3/12 ¦ b h^3/12 kg ¦ a h^3/12 ¦ b/12(h^3) ¦ b h^3 / 2 b ¦ b+ ¦ constructor ¦ b.constructor ¦ sin',
    ),
  ).toEqual([]);
  expect(mark('b q^3').feedback).toBe('“q” is not made of this formula’s variables. Give a formula in b and h.');
});

test('it is shown with every product and grouping spelt out', () => {
  expect(markFor('r', 'r')('4r/3π').readAs).toBe('4·r/(3·π)');
  expect(markFor('b', 'b h', 'es')('1/2bh - 0,5(b+h)²').readAs).toBe('(1/2)·b·h − 0,5·(b + h)^2');
  expect(markFor('W', 'W theta')('Wsin(90-θ)').readAs).toBe('W·sin(90° − theta)');
});

test('a formula for an angle may convert to degrees by itself', () => {
  const mark = markFor('atan(mu)', 'mu');
  expect(exceptions(mark, 'correct', 'atan(μ) ¦ 180/π atan(μ) ¦ 90 - atan(1/μ)*180/pi ¦ π/2 - atan(1/μ)')).toEqual([]);
  expect(exceptions(mark, 'incorrect', '180/π asin(μ) ¦ atan(μ)/π')).toEqual([]);
});
