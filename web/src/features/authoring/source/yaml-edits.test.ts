import { parse } from 'yaml';
import { removeAt, setAt } from './yaml-edits.js';

const source = `# A plate
statement: |
  Two
  lines.
parameters:
  b: { from: 1, to: 9 }   # wide
  r:
    oneOf:
    - 1
    - 2
    unit: mm # radius
answers: {}
`;

test.each([
  [['parameters', 'b', 'to'], 12, 'to: 9', 'to: 12'],
  [['parameters', 'b', 'step'], 0.5, 'to: 9', 'to: 9, step: 0.5'],
  [['parameters', 'r', 'oneOf'], [3, 'left'], ':\n    - 1\n    - 2', ': [3, left]'],
  [['parameters', 'r', 'note'], 'a, b', '# radius', '# radius\n    note: "a, b"'],
  [['answers', 'x'], { value: 'hypot(a, b)' }, '{}', '{ x: { value: "hypot(a, b)" } }'],
  [['statement'], 'One.', '|\n  Two\n  lines.', 'One.'],
])('setting %j changes that entry and not a character more', (path, value, old, written) => {
  expect(setAt(source, path, value)).toBe(source.replace(old, written));
});

test.each(['', ' padded ', 'a: b # c', '{{b}} and $\\bar x$\n\nNext "line"\n', 'yes', '12', '[ x ]', 'فارسی'])(
  'the text %j reads back as it was written',
  (text) => {
    expect(parse(setAt(source, ['statement'], text))).toEqual({ ...parse(source), statement: text });
  },
);

test.each([
  [['parameters', 'b', 'from'], 'from: 1, '],
  [['parameters', 'b', 'to'], ', to: 9'],
  [['parameters', 'r', 'unit'], '\n    unit: mm # radius'],
  [['parameters', 'b'], 'b: { from: 1, to: 9 }   # wide\n  '],
  [['parameters', 'absent'], ''],
])('removing %j takes away that entry alone', (path, gone) => {
  expect(removeAt(source, path)).toBe(source.replace(gone, ''));
});

test('removing the only entry leaves an empty map, and a key without a value can be given one', () => {
  expect(parse(removeAt('expect:\n  x: 1\nnext: 2', ['expect', 'x']))).toEqual({ expect: {}, next: 2 });
  expect(parse(setAt('title:\nnext: 2', ['title'], 'T'))).toEqual({ title: 'T', next: 2 });
});
