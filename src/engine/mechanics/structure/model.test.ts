import { answersAt, caseNames, caseSource, loadCase, variantAt } from '../../../../test/support/problems.js';
import { prattTruss, solveStructure } from '../../../../test/support/structures.js';
import { TEXTBOOK } from '../../../../test/support/textbook-structures.js';
import { parse } from 'yaml';

function expectValue(actual, expected, precision) {
  if (Array.isArray(expected)) expected.forEach((item, index) => expectValue(actual[index], item, precision));
  if (Array.isArray(expected)) expect(actual).toHaveLength(expected.length);
  else if (typeof expected !== 'number' || expected === 0) expect(actual).toBe(expected);
  else expect(Math.abs(actual / expected - 1)).toBeLessThan(precision);
}

describe.each(caseNames.filter((name) => /^(truss|pulley|friction)-/.test(name)))('%s', (name) => {
  test('gives its examples to five figures', () => {
    for (const example of parse(caseSource(name)).examples) {
      const answers = answersAt(loadCase(name), example.set);
      for (const [answer, value] of Object.entries(example.expect)) expectValue(answers[answer], value, 1e-5);
    }
  });

  test('draws at any seed', () => {
    const problem = loadCase(name);
    const drawn = new Set(['1', '2', '3', '4', '5', '6'].map((seed) => variantAt(problem, {}, seed).fingerprint));
    expect(drawn.size).toBeGreaterThan(2);
  });
});

describe.each(Object.entries(TEXTBOOK))('%s', (_, [model, results]) => {
  test.each(Object.entries(results))('%s', (result, value) => {
    expectValue(solveStructure(model).get(result), value, 1e-6);
  });
});

test('a truss of 200 joints has the chord force of a beam', () => {
  expectValue(solveStructure(prattTruss(100)).get('members.U49U50.force'), -(100 ** 2) / 8, 1e-10);
});

test('a name that is no result has no value', () => {
  expect(solveStructure(prattTruss(2)).get('limits.P.max')).toBeUndefined();
});
