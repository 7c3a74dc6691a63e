import fc from 'fast-check';
import { renderToString } from 'katex';
import { loadCase, problemWith, variantAt } from '../../../test/support/problems.js';
import { UNITS } from '../quantities/unit-table.js';
import { formatReference } from './format-reference.js';
import { markAnswers } from './mark-answers.js';
import { presentMarks } from './marks.js';
import { previewAnswer } from './preview.js';

const locale = fc.constantFrom('en', 'en-IN', 'es', 'es-MX', 'fa', 'de', 'de-CH', 'fr', 'ar', 'pt-BR');

test('a formatted reference reads back as correct in every locale', () => {
  const number = fc
    .tuple(fc.integer({ min: -9_999_999, max: 9_999_999 }), fc.integer({ min: -15, max: 9 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  const unit = fc.constantFrom(
    undefined,
    ...UNITS.keys(),
    'mm^4',
    'in^3',
    'kN*m',
    'lb*ft',
    'kN/m',
    'kg/m^3',
    'slug*ft^2',
    'lb*ft*s^2',
    'kg/(m*s^2)',
    '1/m',
  );
  const tolerance = fc.constantFrom(
    { relative: 0.01 },
    { relative: 1e-7 },
    { absolute: 1e-3 },
    { sigFigs: 3 },
    { sigFigs: 6 },
    { decimals: 3 },
  );
  const answer = fc.oneof(
    fc.record({ value: number, unit, tolerance }),
    fc.record({ value: fc.array(number, { minLength: 2, maxLength: 3 }), unit, tolerance }),
    fc.record({ value: number, unit: fc.constantFrom('N', 'kip', 'tf'), kind: fc.constant('memberForce'), tolerance }),
    fc.record({
      value: fc.integer({ min: -7e6, max: 7e6 }).map((millionths) => millionths / 1e6),
      unit: fc.constantFrom('deg', 'rad'),
      kind: fc.constant('angle'),
      tolerance,
    }),
  );
  const readsBack = (it, locale) => {
    const problem = problemWith({ answers: { it } });
    const variant = variantAt(problem);
    const text = formatReference(problem.onlyForm.answers[0], variant.references.it, locale);
    expect([text, markAnswers(problem, variant, { it: text }, { locale }).answers.it.status]).toEqual([
      text,
      'correct',
    ]);
  };
  fc.assert(fc.property(answer, locale, readsBack), { seed: 1, numRuns: 600 });
});

test.each(['en', 'es', 'fa'])('so do sets and choices, in %s', (locale) => {
  for (const problem of ['truss-braced-panel', 'truss-unknown-load', 'friction-two-blocks-pulley'].map(loadCase)) {
    const variant = variantAt(problem);
    const texts = problem.onlyForm.answers.map((answer) => [
      answer.name,
      formatReference(answer, variant.references[answer.name], locale),
    ]);
    expect(markAnswers(problem, variant, Object.fromEntries(texts), { locale }).score).toBe(1);
  }
});

describe('arbitrary text', () => {
  const problem = problemWith(`
parameters: { a: { from: 1, to: 5, step: 1, unit: m }, theta: { from: 20, to: 40, step: 5, unit: deg } }
model:
  type: structure
  points: { A: [0, 0], B: [4, 0], C: [2, a] }
  members: [A-B, A-C, B-C]
  supports: { A: pin, B: roller }
  loads: [{ at: C, magnitude: 100, direction: theta }]
answers:
  number: { value: reactions.B.y }
  memberForce: { value: members.AB.force, kind: memberForce }
  angle: { value: theta, kind: angle }
  vector: { value: [reactions.A.x, reactions.A.y] }
  choice: { value: equilibrium }
  set: { value: zeroForceMembers }
  symbolic: { value: reactions.B.y, kind: symbolic, variables: [a, theta] }
`);
  const variant = variantAt(problem);
  const names = Object.keys(variant.references);
  const pieces = [
    ...String.raw`0 1 25 000 1e308 1e-320 . , ; + - * / ^ ( ) [ } { < > | = @ ' " ° ² ½ π √ ۵ e i j k a θ x m kN in ft sq por sin atan2 hypot
    T CW ← AB yes \frac \sqrt \text \ $ _ constructor`.split(/\s+/),
    ' ',
    '\0',
    '\ud800',
  ];
  const piece = fc.constantFrom(...pieces);
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(piece, { maxLength: 6 }).map((some) => some.join('')),
    fc.array(piece, { maxLength: 30 }).map((some) => some.join('')),
    // Repetition up to the limit is what makes a careless pattern stall.
    fc.tuple(piece, piece, piece).map(([a, b, end]) => (a + b).repeat(480).slice(0, 480) + end),
  );

  test('never crashes or stalls, and gives marks that can be stored and typeset', () => {
    const isHandled = (typed, locale) => {
      const marks = markAnswers(problem, variant, Object.fromEntries(names.map((name) => [name, typed])), { locale });
      expect(JSON.stringify(presentMarks(marks, locale))).not.toMatch(
        /\\u0000|\\ud[89a-f]|NaN|Infinity|undefined|\{(cause|found|unit)\}/,
      );
      for (const name of names) renderToString(previewAnswer(problem, variant, name, typed, locale).tex ?? '');
    };
    fc.assert(fc.property(text, locale, isHandled), { seed: 1, numRuns: 1000 });
  });
});
