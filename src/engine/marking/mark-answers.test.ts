import { problemWith, variantAt } from '../../../test/support/problems.js';
import { translate } from '../messages/translate.js';
import { markAnswers } from './mark-answers.js';
import { presentMarks } from './marks.js';
import { previewAnswer } from './preview.js';

const problem = problemWith(`
answers:
  F: { value: 1250, unit: N, points: 3 }
  d: { value: 2, unit: m }
  constructor: { value: 7, points: 0 }
`);
const variant = variantAt(problem);
const mark = (typed) => markAnswers(problem, variant, typed, { locale: 'en' });

test('parts are weighted by their points', () => {
  expect(
    [{ F: '1250', d: '2' }, { F: '1250', d: '7' }, { d: '2' }, { constructor: '7' }].map((typed) => mark(typed).score),
  ).toEqual([1, 0.75, 0.25, 0]);
});

test('answers that were not asked for are ignored, and those not given are blank', () => {
  const { answers } = mark(JSON.parse('{ "__proto__": "1", "toString": "2", "G": "3", "d": " \\u200b " }'));
  expect(Object.entries(answers).map(([name, { status }]) => `${name} ${status}`)).toEqual([
    'F blank',
    'd blank',
    'constructor blank',
  ]);
});

test('marks are stored as they are, and shown later in any language', () => {
  const stored = JSON.parse(JSON.stringify(mark({ F: '-1250', d: '2 kg' })));
  expect(presentMarks(stored, 'en').answers.F).toEqual({
    status: 'incorrect',
    credit: 0,
    readAs: '−1250 N',
    diagnosis: 'sign',
    feedback: expect.stringContaining('which direction is positive'),
  });
  expect(presentMarks(stored, 'es').answers.d.feedback).toContain('kg mide otro tipo de magnitud');
});

test.each([
  ['1'.repeat(501), 'at most 500 characters'],
  [`${'('.repeat(40)}1${')'.repeat(40)}`, 'at most 32 deep'],
  [`${'-'.repeat(100)}1`, 'at most 32 deep'],
  [`${'1^'.repeat(50)}1`, 'at most 32 deep'],
  [`${'√'.repeat(100)}1`, 'at most 32 deep'],
  [`${'1+'.repeat(80)}1`, 'at most 150 numbers, signs and names'],
])('a text past a limit is invalid (%#)', (F, cause) => {
  expect(translate(mark({ F }).answers.F.feedback, 'en')).toContain(cause);
});

test('a preview is the same for a right and a wrong answer', () => {
  const preview = (name, text) => previewAnswer(problem, variant, name, text, 'en');
  expect(preview('F', '1.25kn')).toEqual({
    status: 'read',
    readAs: '1.25 kN',
    tex: '1.25\\,\\mathrm{kN}',
    feedback: null,
  });
  expect(preview('F', '9.25kn')).toEqual({
    status: 'read',
    readAs: '9.25 kN',
    tex: '9.25\\,\\mathrm{kN}',
    feedback: null,
  });
  expect([preview('F', ''), preview('F', '3 m'), preview('toString', '3')].map(({ status }) => status)).toEqual([
    'blank',
    'invalid',
    'invalid',
  ]);
});
