import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { markerOf } from './support/marking.js';
import { FIXTURES } from './support/problems.js';

const rows = JSON.parse(readFileSync(join(FIXTURES, 'typed-answers.json'), 'utf8'));

test.each(rows)('each way to type $answer.value $answer.unit in $locale gets its status', (row) => {
  const { answer, typed, ...context } = row;
  const mark = markerOf(answer, context);
  expect(Object.fromEntries(Object.keys(typed).map((text) => [text, mark(text).status]))).toEqual(typed);
});
