import fc from 'fast-check';
import { instanceAt, problemWith } from '../../../../test/support/problems.js';
import { UNITS } from '../../quantities/unit-table.js';
import { parseUnit } from '../../quantities/unit.js';
import { readPlain } from './plain.js';
import { readInFull } from './scalar.js';

const [force] = instanceAt(problemWith({ answers: { it: { value: '1 kN', unit: 'kN' } } })).form.answers;
const read = (text, locale = 'en', answer = force) => readPlain(text, answer, locale, readInFull);

test.each([
  ['1.25 kN', 'en', 1.25, 'kN'],
  ['-0.5kN', 'fa', -0.5, 'kN'],
  ['1,250 kN', 'es', 1.25, 'kN'],
  ['1250 N', 'en', 1250, 'N'],
  ['1250', 'es', 1250, undefined],
  ['-0', 'en', 0, undefined],
])('takes %s in %s', (text, locale, value, symbol) => {
  expect([read(text, locale).value, read(text, locale).unit?.symbol]).toEqual([value, symbol]);
});

test.each([
  ['1,250 kN', 'en'],
  ['1.250 kN', 'es'],
  ['1 250', 'en'],
  ['1.25e3', 'en'],
  ['1.25 kNC', 'en'],
  ['-1.25 kNT', 'en'],
  ['1.25 kN (C)', 'en'],
  ['9'.repeat(21), 'en'],
])('leaves %s in %s to the full reader', (text, locale) => {
  expect(read(text, locale)).toBeUndefined();
});

const WORDS = 'T C t k e x d pi ton tons kNT NC up cw ° deg rad ft in million approx min N/m pies Kn'.split(' ');

test('agrees with the full reader, in every unit and locale', () => {
  const forms = [(u) => u, (u) => `${u}^4`, (u) => `${u}^0.5`, (u) => `${u}*ft`, (u) => `${u}/(m*m)`, (u) => `1/${u}`];
  const answers = [...UNITS.keys()]
    .flatMap((symbol) => forms.map((form) => parseUnit(form(symbol))))
    .flatMap((unit) => ['number', 'memberForce'].map((kind) => ({ ...force, unit, kind })));
  const digits = fc.stringMatching(/^-?\d{1,4}([.,]\d{1,4})? ?$/);
  const samples = fc.sample(fc.tuple(digits, fc.constantFrom('en', 'es', 'es-MX', 'fa', 'de-CH')), {
    seed: 1,
    numRuns: 8 * answers.length,
  });

  let shortcuts = 0;
  samples.forEach(([number, locale], index) => {
    const answer = answers[index % answers.length];
    const endings = [
      '',
      answer.unit.symbol,
      answers[(7 * index) % answers.length].unit.symbol,
      WORDS[index % WORDS.length],
    ];
    for (const text of endings.map((ending) => (number + ending).trim())) {
      const measure = read(text, locale, answer);
      if (!measure) continue;
      shortcuts++;
      expect({ text, ...measure }).toEqual({ text, ...readInFull(text, answer, locale) });
    }
  });
  expect(shortcuts).toBeGreaterThan(samples.length);
});
