import { problemJsonSchema } from '../../../../../src/engine/index.js';
import { suggestionsAt } from './completions.js';

const schema = problemJsonSchema();

/** The bar is the cursor. */
function labelsAt(marked: string) {
  const to = marked.indexOf('|');
  const from = marked.slice(0, to).search(/\w*$/);
  return suggestionsAt(schema, marked.replace('|', ''), from, to).map(({ label }) => label);
}

const area = 'model:\n  type: area\n  parts:\n';

test.each([
  ['format: 1\nsta|', ['statement', 'answers'], ['format']],
  ['model:\n  type: |', ['area', 'line', 'solid', 'structure'], ['parts']],
  [`${area}    - { shape: c| }`, ['circle', 'rectangle'], ['cone']],
  [`${area}    - { shape: circle, r| }`, ['radius', 'center', 'hole'], ['width', 'shape']],
  [`${area}    - shape: rectangle\n      w|\nanswers: {}`, ['width', 'corner'], ['radius']],
  ['answers:\n  x: { value: area, tolerance: { | } }', ['relative', 'sigFigs'], ['unit']],
  ['answers:\n  x:\n    kind: |', ['memberForce', 'vector'], ['area']],
])('at %j it offers %j and not %j', (marked, offered, withheld) => {
  const labels = labelsAt(marked);
  expect(labels).toEqual(expect.arrayContaining(offered));
  expect(labels.filter((label) => withheld.includes(label))).toEqual([]);
});

test('it offers nothing inside a sentence or a comment', () => {
  expect(labelsAt('statement: Find the ti|')).toEqual([]);
  expect(labelsAt('# ti|')).toEqual([]);
});
