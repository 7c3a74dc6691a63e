import { drawVariant, loadProblem, previewAnswer } from '../../../../src/engine/index.js';
import { EXAMPLES } from './typing-examples.js';

const problem = loadProblem(`format: 1
title: Help
statement: '{{b}} {{h}} {{W}} {{theta}}'
parameters:
  b: { from: 1, to: 9, step: 1, unit: m }
  h: { from: 1, to: 9, step: 1, unit: m }
  W: { from: 1, to: 9, step: 1, unit: N }
  theta: { from: 10, to: 80, step: 1, unit: deg }
answers:
  number: { value: W, unit: N }
  arithmetic: { value: W, unit: N }
  angle: { value: theta, unit: deg, kind: angle }
  symbolic: { value: W * b * h * sin(theta), kind: symbolic, variables: [W, b, h, theta] }
`);
const variant = drawVariant(problem, { seed: '1' });

test.each(['en', 'es', 'fa'])('the engine reads every example in %s', (locale) => {
  const unread = Object.entries(EXAMPLES).flatMap(([name, texts]) =>
    texts.filter((text) => previewAnswer(problem, variant, name, text, locale).status !== 'read'),
  );
  expect(unread).toEqual([]);
});
