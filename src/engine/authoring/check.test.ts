import { problemWith } from '../../../test/support/problems.js';
import { formatIssue } from '../problems/problem-error.js';
import { checkProblem } from './check.js';
import { drawVariant } from './draw-variant.js';

const grid = { from: 1, to: 10, step: 1 };
const base = { parameters: { a: grid }, statement: 'Take {{a}}.', answers: { y: { value: '2 * a' } } };
const check = (keys) => checkProblem(problemWith({ ...base, ...keys }));
const text = (issues) => issues.map(formatIssue).join('\n');
const disc = (radius, more = []) => ({ type: 'area', parts: [{ shape: 'circle', center: [0, 0], radius }, ...more] });

test('a sound problem has nothing to report but its sweep', () => {
  expect(check({ examples: [{ set: { a: 3 }, expect: { y: 6.02 } }] })).toMatchObject({
    ok: true,
    errors: [],
    warnings: [],
    examples: 1,
  });
});

test('the sweep counts variants, rejections and ranges exactly when it can try them all', () => {
  const { sweep } = check({
    parameters: { a: grid, b: grid },
    require: ['a < b'],
    answers: { y: { value: 'a + b' }, far: { value: 'b - a > 6' } },
  });
  expect(sweep).toMatchObject({ combinations: 100, exhaustive: true, distinct: 45, rejectedShare: 0.55 });
  expect(sweep.rejections).toMatchObject([{ cause: 'require', share: 0.55, path: ['require', 0] }]);
  expect(sweep.answers).toMatchObject({
    y: { min: 3, max: 19, distinct: 17 },
    far: { shares: { yes: 6 / 45, no: 39 / 45 } },
  });
});

test('a large space is estimated from a sample', () => {
  const wide = { from: 1, to: 1000, step: 1 };
  const { sweep } = check({ parameters: { a: wide, b: wide }, statement: '{{a}} {{b}}', require: ['a <= 250'] });
  expect(sweep.exhaustive).toBe(false);
  expect(Math.abs(sweep.distinct / 250_000 - 1)).toBeLessThan(0.1);
});

test.each([
  [{ examples: [{ set: { a: 3 }, expect: { y: 6.04 } }] }, /expects y to be 6\.04, and the model gives 6\./],
  [{ examples: [{ set: { a: 3 }, expect: { y: 6.001 }, tolerance: 1e-5 }] }, /expects y to be 6\.001/],
  [{ examples: [{ set: { a: 3 }, expect: { Y: 6 } }] }, /Did you mean y\?/],
  [{ examples: [{ set: { A: 3 }, expect: { y: 6 } }] }, /Did you mean a\?/],
  [{ answers: { y: { value: '1 / a' } }, examples: [{ set: { a: 0 }, expect: { y: 1 } }] }, /cannot be solved/],
  [
    {
      answers: { y: { value: 'a^2', kind: 'symbolic', variables: ['a'] } },
      examples: [{ set: { a: 2 }, expect: { y: '2 * a' } }],
    },
    /expects y/,
  ],
  [{ model: disc('a'), figure: { hide: ['radios'] } }, /radios/],
  [{ require: ['a > 10'] }, /no draw meets the condition a > 10/],
  [{ answers: { y: { value: 'a' }, z: { when: 'a == 7', value: 'q' } } }, /unknown name q/],
])('%j is an error', (keys, pattern) => {
  const { ok, errors } = check(keys);
  expect([ok, text(errors)]).toEqual([false, expect.stringMatching(pattern)]);
});

test.each([
  [{ answers: { y: { value: '1000 + a' } } }, /y hardly varies/],
  [{ parameters: { a: grid, k: grid }, answers: { y: { value: 'a * k' } } }, /k is used, but shown nowhere/],
  [{ parameters: { a: grid, k: { fixed: 3 } }, answers: { y: { value: 'a * k' } } }, /k is used, but shown nowhere/],
  [{ statement: 'Take {{a}} as $\\farc{1}{2}$.' }, /KaTeX cannot typeset/],
  [
    { answers: { y: { value: 'a', mistakes: [{ id: 'close', value: '1.001 * a', feedback: 'No.' }] } } },
    /mistake "close"/,
  ],
  [{ parameters: { a: grid, spare: grid } }, /spare is never used/],
  [{ parameters: { a: { ...grid, step: 2 } } }, /last value drawn is 9/],
  [
    { parameters: { a: grid, g: { fixed: 9.81 } }, answers: { y: { value: 'a * 50 g' } } },
    /"50 g" is read with g as a unit/,
  ],
  [{ answers: { y: { value: 'a * sin(30)' } } }, /radians/],
  [
    { parameters: { a: { ...grid, unit: 'm' } }, answers: { y: { value: 'a^4 / 12', unit: 'm^3' } } },
    /dimension of m\^4/,
  ],
  [{ parameters: { a: grid, d: 'a * sqrt(2)' }, statement: 'Take {{d}}.' }, /sigFigs/],
  [
    {
      model: disc(5, [{ shape: 'circle', center: [0, 0], radius: 'a - 0.5', hole: true }]),
      answers: { y: { value: 'area' } },
    },
    /50% of draws are unsound/,
  ],
])('%j is a warning', (keys, pattern) => {
  const { ok, warnings } = check(keys);
  expect([ok, text(warnings)]).toEqual([true, expect.stringMatching(pattern)]);
});

test('a parameter is not hidden if it cancels, or if a value derived from it is shown', () => {
  const parameters = { a: grid, k: grid, secret: grid, shown: '3 * secret' };
  const { warnings } = check({
    parameters,
    statement: '{{a}}, {{shown}}',
    answers: { y: { value: 'a * k / k + secret' } },
  });
  expect(text(warnings)).toBe('');
});

test('a length that the figure shows is not hidden, unless the author takes it off', () => {
  const keys = {
    parameters: { r: { ...grid, unit: 'm' } },
    statement: 'See the figure.',
    model: disc('r'),
    answers: { y: { value: 'area' } },
  };
  expect(text(check(keys).warnings)).toBe('');
  expect(text(check({ ...keys, figure: 'none' }).warnings)).toMatch(/r is used, but shown nowhere/);
});

test('variants that differ only in a parameter that their form does not use are one variant', () => {
  const problem = problemWith({
    parameters: { kind: { oneOf: ['solid', 'hollow'] }, D: { oneOf: [5, 6] }, d: { oneOf: [1, 2, 3] } },
    answers: { J: { value: { when: 'kind == "solid"', then: 'D^4', else: 'D^4 - d^4' } } },
  });
  expect(checkProblem(problem).sweep.distinct).toBe(2 + 2 * 3);

  const avoid = new Set();
  const values = Array.from({ length: 8 }, (_, seed) => {
    const { fingerprint, references } = drawVariant(problem, { seed: String(seed), avoid });
    avoid.add(fingerprint);
    return references.J.value;
  });
  expect(new Set(values).size).toBe(8);
});

test('a draw that require keeps out is no fault, though a derived value has none there', () => {
  const parameters = { a: grid, t: 'acos(a / 5)' };
  const { warnings, sweep } = check({ parameters, require: ['a < 5'], answers: { y: { value: 't' } } });
  expect(text(warnings)).toBe('');
  expect(sweep.rejections).toMatchObject([{ cause: 'require', share: 0.6 }]);
});

test("a preset's own lengths are not blamed on a parameter named m", () => {
  const { warnings } = check({
    parameters: { m: { ...grid, unit: 'N' } },
    statement: 'It weighs {{m}}.',
    model: { preset: 'slope', angle: '30 deg', weight: 'm' },
    answers: { P: { value: 'P' } },
  });
  expect(text(warnings)).not.toContain('as a unit');
});

describe('a doubt that every draw has', () => {
  const block = (friction, push) => ({
    type: 'structure',
    points: { A: [0, 0] },
    contacts: { floor: { on: 'A', normal: '90 deg', friction } },
    loads: [
      { at: 'A', weight: 100 },
      { at: 'A', force: [push, 0] },
    ],
  });
  const needed = { y: { value: 'contacts.floor.friction' } };

  test('is a warning if there is still one right answer', () => {
    const { ok, warnings, sweep } = check({ model: block(0.2, '20 + a'), answers: needed });
    expect([ok, sweep.answers.y]).toMatchObject([true, { min: 21, max: 30 }]);
    expect(text(warnings)).toMatch(/no variant is free.*slips or tips/);
  });

  test('is drawn round if some draw is free of it', () => {
    const { sweep } = check({ model: block(0.225, '20 + a'), answers: needed });
    expect(sweep.answers.y).toMatchObject({ min: 21, max: 22 });
  });

  test('is an error if a fair answer could be marked wrong', () => {
    const { errors } = check({ model: block('a / 100', 'a'), answers: { y: { value: 'equilibrium' } } });
    expect(text(errors)).toMatch(/no draw is fair.*could flip it/);
  });

  test('a search has a shorter sweep', () => {
    const { sweep } = check({
      parameters: { a: { from: 10, to: 50, step: 0.1 } },
      model: { ...block('mu', 'a'), search: { mu: [0, 1] } },
      answers: { y: { value: 'limits.mu.min' } },
    });
    expect(sweep).toMatchObject({ combinations: 401, tried: 125, distinct: 401 });
  });
});
