import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { markAnswers } from '../src/engine/marking/mark-answers.js';
import { withMistakes } from '../src/engine/marking/mistakes/anticipate.js';
import { describeMistake } from '../src/engine/marking/mistakes/describe.js';
import { TUTORS } from '../src/engine/marking/tutors.js';
import { translate } from '../src/engine/messages/translate.js';
import { falseDiagnoses } from './support/false-diagnoses.js';
import { caseNames, FIXTURES, loadCase, variantAt } from './support/problems.js';

const rows = JSON.parse(readFileSync(join(FIXTURES, 'mistakes.json'), 'utf8'));

describe.each(rows)('$case with $typed', ({ case: name, set, typed, answer, ...expected }) => {
  const problem = loadCase(name);
  const variant = variantAt(problem, set);
  const marks = markAnswers(problem, variant, typed, { locale: 'en' });

  test(`${answer} is ${expected.diagnosis ?? expected.status ?? 'not diagnosed'}`, () => {
    expect(marks.answers[answer]).toMatchObject({ status: 'incorrect', ...expected });
  });

  test('the marks are the same when the mistakes were stored ahead', () => {
    const stored = JSON.parse(JSON.stringify(withMistakes(problem, variant)));
    expect(markAnswers(problem, stored, typed, { locale: 'en' })).toEqual(marks);
  });
});

test('fewer than one random wrong answer in ten gets a diagnosis', () => {
  const { wrong, share } = falseDiagnoses({ variants: 1, guesses: 100 });
  expect(wrong).toBeGreaterThan(5000);
  expect(share).toBeLessThan(0.1);
});

test('feedback is the same whatever the numbers, so it cannot give an answer away', () => {
  const feedback = caseNames.map(loadCase).flatMap((problem) => {
    const { mistakes } = withMistakes(problem, variantAt(problem));
    return Object.values(mistakes).flatMap((suspects) => suspects.map((suspect) => suspect.feedback));
  });
  expect(feedback.length).toBeGreaterThan(100);
  expect(feedback.filter(({ values }) => values).map((one) => translate(one, 'en'))).toEqual([]);
});

test('every mistake has a name for reports, and a row in the manual', () => {
  const manual = readFileSync(join(__dirname, '../docs/feedback.md'), 'utf8');
  const ids = Object.values(TUTORS).flatMap(({ mistakes }) => mistakes.map(({ id }) => id));
  expect(ids.filter((id) => !describeMistake(id, 'fa') || !manual.includes(`\`${id}\``))).toEqual([]);
  expect(describeMistake('constructor', 'en')).toBeNull();
});
