import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { setAt } from '../source/yaml-edits.js';
import { outlineOf, withoutAnswer } from './outline.js';

const library = join(__dirname, '../../../../../problems');
const files = readdirSync(library, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.yaml'));

test.each(files)("the form's edits to %s change what they name and nothing else", (file) => {
  let source = readFileSync(join(library, file), 'utf8');
  const expected = parse(source);
  const { parameters, answers } = outlineOf(source)!;
  const [[parameter]] = parameters;
  const [[first], ...others] = answers;

  source = setAt(source, ['statement'], 'A: b');
  expected.statement = 'A: b';
  source = setAt(source, ['parameters', parameter, 'to'], 99);
  expected.parameters[parameter] = { ...expected.parameters[parameter], to: 99 };
  source = setAt(source, ['answers', first, 'tolerance'], { sigFigs: 3 });
  expected.answers[first] = { ...expected.answers[first], tolerance: { sigFigs: 3 } };
  for (const [name] of others.slice(-1)) {
    source = withoutAnswer(source, name);
    delete expected.answers[name];
    for (const example of expected.examples) delete example.expect[name];
  }
  expect(parse(source)).toEqual(expected);
});
