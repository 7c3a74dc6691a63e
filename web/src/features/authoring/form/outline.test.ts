import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { checkProblem, loadProblem } from '../../../../../src/engine/index.js';
import { outlineOf, readList, withAnswer, withoutAnswer } from './outline.js';

const read = (path: string) => readFileSync(join(__dirname, path), 'utf8');
const plate = read('../../../../../test/fixtures/cases/area-notched-plate.yaml');

test('the problem that a new author starts from passes its check without a warning', () => {
  expect(checkProblem(loadProblem(read('../starter.yaml')))).toMatchObject({ errors: [], warnings: [] });
});

test('an answer can be dropped and another asked for, and the examples still hold', () => {
  const ask = (source: string) => withAnswer(source, { value: 'centroidal.Ix', unit: 'mm^4', label: undefined });
  const changed = ask(ask(withoutAnswer(plate, 'A')));
  expect(Object.keys(parse(changed).answers)).toEqual(['xbar', 'ybar', 'centroidal_Ix', 'centroidal_Ix2']);
  expect(checkProblem(loadProblem(changed)).errors).toEqual([]);
});

test.each(['a: [', '- a list', 'a: *nowhere', ''])('%j has no outline', (source) => {
  expect(outlineOf(source)).toBeUndefined();
});

test('a list holds numbers and words, and ignores a trailing comma', () => {
  expect(readList('60, 0.5, left, ')).toEqual([60, 0.5, 'left']);
});
