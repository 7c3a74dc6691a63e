import { fillText, formatQuantity, formatReference, formOf, localize } from '../../engine/index.js';
import type { Problem, Variant } from '../../engine/index.js';
import { printJson, table } from '../output.js';
import { withVariant, type VariantOptions } from '../problem-files.js';

export function solve(file: string, options: VariantOptions): void {
  withVariant(file, options, options.json ? printDocument : printForPeople);
}

function printDocument(problem: Problem, { seed, parameters, references }: Variant): void {
  const answers = formOf(problem, parameters).answers.map(
    ({ name, unit }) => [name, { value: references[name]?.value, unit: unit?.symbol ?? null }] as const,
  );
  printJson({ seed, parameters, answers: Object.fromEntries(answers) });
}

function printForPeople(problem: Problem, { seed, parameters, references }: Variant): void {
  const form = formOf(problem, parameters);
  const given = Object.entries(parameters).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : formatQuantity(value, problem.parameters.get(name)?.unit, { figures: 6 }),
  ]);
  const found = form.answers.map((answer) => {
    const reference = references[answer.name];
    return [answer.name, reference ? formatReference(answer, reference, 'en') : ''];
  });
  const lines = [
    `${localize(problem.title, 'en')} (seed ${seed})`,
    '',
    fillText(form.statement, problem, parameters, 'en'),
    ...(given.length > 0 ? ['', 'Parameters', ...table(given)] : []),
    '',
    'Answers',
    ...table(found),
  ];
  console.log(lines.join('\n'));
}
