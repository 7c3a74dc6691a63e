import type { Formula } from '../../expressions/formula.js';
import { withInputs } from '../parameters/bind.js';
import type { Form, Problem } from '../problem.js';
import { placeholdersIn } from '../texts.js';
import { textsOf } from './compile-form.js';

const known = new WeakMap<Form, ReadonlySet<string>>();

/** The names on which a form's shape, texts, figure or answers depend. `require` alone makes no difference to those. */
export function usedIn(problem: Problem, form: Form): ReadonlySet<string> {
  const used = known.get(form) ?? withInputs(problem, mentionedIn(form));
  known.set(form, used);
  return used;
}

function mentionedIn(form: Form): string[] {
  const { model, figure, answers, shapedBy } = form;
  const formulas: Formula[] = [
    ...[...(model?.template.fields ?? []), ...(figure?.fields ?? [])].map(({ field }) => field.formula),
    ...answers.flatMap((answer) => [answer, ...answer.mistakes]).flatMap(({ formulas }) => formulas),
  ];
  const shown = textsOf(form).flatMap(([, text]) => placeholdersIn(text));
  return [...formulas.flatMap(({ names }) => [...names]), ...shown, ...shapedBy];
}
