import { loadCase, problemWith, variantAt } from '../../../test/support/problems.js';
import { renderPage } from './page.js';
import { presentVariant } from './present.js';
import { renderSolution } from './render.js';

const problem = problemWith({
  title: { en: 'A <b>plank</b>', fa: 'تخته' },
  parameters: { L: { fixed: 2.5, unit: 'm' }, secret: { fixed: 7.125 } },
  statement: 'A plank is {{L}} long.',
  hints: ['Start from **{{L}}**.'],
  solution: 'Multiply $L$ by the factor.',
  answers: { d: { value: 'secret * L', unit: 'm', points: 2 } },
});
const variant = variantAt(problem);

test('a student sees the statement and its numbers, and nothing that gives the answer', () => {
  const shown = presentVariant(problem, variant, 'es');
  expect(shown).toMatchObject({
    statementHtml: '<p>A plank is 2,5\u00a0m long.</p>\n',
    answers: [{ name: 'd', kind: 'number', unit: 'm', points: 2 }],
    hintsHtml: ['<p>Start from <strong>2,5\u00a0m</strong>.</p>\n'],
  });
  expect(JSON.stringify(shown)).not.toMatch(/secret|7[.,]125|17[.,]81/);
});

test("the solution has the author's text, then the steps", () => {
  expect(renderSolution(problem, variant, 'en').html).toMatch(/Multiply .*<ol class="steps">.*17\.81/s);
});

test('a page holds hints and solution only when asked to', () => {
  expect(renderPage(problem, variant)).not.toMatch(/Start from|Multiply|17\.81/);
  expect(renderPage(problem, variant, { solution: true })).toMatch(/Start from.*Multiply.*17\.81/s);
});

test('an answer that is named after its member is the force in it', () => {
  const bracket = problemWith(`
model:
  type: structure
  points: { A: [0, 3], B: [0, 0], C: [4, 0] }
  members: [A-C, B-C]
  supports: { A: pin, B: pin }
  loads: [{ at: C, weight: 6 }]
answers:
  AC: { value: members.AC.force, kind: memberForce }
  RB: { value: reactions.B.x }`);
  const drawn = variantAt(bracket);
  expect(presentVariant(bracket, drawn, 'en').answers.map(({ label }) => label)).toEqual(['$F_{AC}$', '${R}_{B}$']);
  expect(renderSolution(bracket, drawn, 'en').html).not.toContain('{A}_{C}');
});

test('a page names the variables that a formula is to use', () => {
  const square = problemWith(`
parameters: { b: { from: 1, to: 4, step: 1 }, h: { from: 1, to: 4, step: 1 } }
answers: { A: { value: b * h, kind: symbolic, variables: [b, h] } }`);
  expect(renderPage(square, variantAt(square))).toContain('= f({b}, {h})');
});

test("a model's verdicts are in the reader's language", () => {
  const crate = problemWith(`
model: { preset: slope, angle: 30 deg, weight: 100, friction: 0.3, width: 1, height: 2, cordHeight: 1.8 }
answers: { how: { value: limits.P.atMax.mode, options: [slip, tip], label: ¿Cómo falla? } }`);
  expect(renderPage(crate, variantAt(crate), { locale: 'es', solution: true })).toMatch(
    /\(desliza \/ vuelca\).*¿Cómo falla\? vuelca/s,
  );
});

test('a title stays text', () => {
  expect(renderPage(problem, variant)).toContain('<title>A &lt;b&gt;plank&lt;/b&gt;</title>');
});

test('a Persian page runs right to left, and its equations left to right', () => {
  const page = renderPage(problem, variant, { locale: 'fa-IR', solution: true });
  expect(page).toContain('<html lang="fa" dir="rtl">');
  expect(page).toContain('<div class="equation" dir="ltr">');
});

test('a page holds its figures, and refers to no other file', () => {
  const tee = loadCase('area-tee-section');
  const page = renderPage(tee, variantAt(tee), { solution: true });
  expect(renderPage(tee, variantAt(tee))).toMatch(/<figure dir="ltr"><svg.*<desc>/s);
  expect(page).not.toMatch(/<(script|link)|(src|href)="(?!#|data:)/);
});
