import { renderFigure } from '../figures/render.js';
import { isWithin } from '../marking/tolerance.js';
import { message } from '../messages/message.js';
import { drawnValues } from '../problems/parameters/bind.js';
import type { DrawnParameter, ParameterValue } from '../problems/parameters/parameter.js';
import type { Problem } from '../problems/problem.js';
import { fillText } from '../problems/texts.js';
import { isRejection, tryDraw, type Solved } from '../problems/variants/trial.js';
import type { Finding } from './written-warnings.js';

const EXACT = { tolerance: { relative: 1e-6 } };

/**
 * Parameters that a student needs and cannot see, found by experiment: changing one changes an answer, while the
 * statement and the figure stay as they were.
 */
export function unshownParameters(problem: Problem, draws: readonly Solved[]): Finding[] {
  return [...problem.parameters.values()]
    .filter((parameter) => parameter.kind === 'drawn' && draws.some((solved) => isHiddenIn(solved, parameter)))
    .map(({ name }) => ({
      path: ['parameters', name],
      message: message('warning.unshown', { name, placeholder: `{{${name}}}` }),
    }));
}

function isHiddenIn(own: Solved, parameter: DrawnParameter): boolean {
  const { problem, parameters } = own.instance;
  const { name } = parameter;
  return otherValues(parameter, parameters[name]).some((value) => {
    const other = tryDraw(problem, { ...drawnValues(problem, parameters), [name]: value }, 'sound');
    return !isRejection(other) && answersDiffer(own, other, name) && looksTheSame(own, other);
  });
}

function otherValues(parameter: DrawnParameter, value: ParameterValue | undefined): ParameterValue[] {
  if (parameter.count === 1) return typeof value === 'number' ? [1.1 * value] : [];
  return [parameter.valueAt(0), parameter.valueAt(parameter.count - 1)].filter((end) => end !== value);
}

/** A formula does not change with the value of one of its variables. */
function answersDiffer(own: Solved, other: Solved, parameter: string): boolean {
  return own.instance.form.answers.some(({ name, variables }) => {
    const [value, changed] = [own.values.get(name), other.values.get(name)];
    if (value === undefined || changed === undefined || variables?.includes(parameter)) return false;
    return !isWithin(changed, { value }, EXACT);
  });
}

function looksTheSame(own: Solved, other: Solved): boolean {
  const words = ({ instance: { problem, form, parameters } }: Solved): string =>
    [form.statement, ...form.answers.map(({ name, label = name }) => label)]
      .map((text) => fillText(text, problem, parameters, 'en'))
      .join('\n');
  const figure = ({ instance }: Solved): string | undefined =>
    renderFigure(instance.problem, instance, 'en')?.description;
  return words(own) === words(other) && figure(own) === figure(other);
}
