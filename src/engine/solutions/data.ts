import { namesIn } from '../expressions/syntax.js';
import { nameTex } from '../expressions/tex.js';
import { message } from '../messages/message.js';
import { withInputs } from '../problems/parameters/bind.js';
import type { Parameter } from '../problems/parameters/parameter.js';
import { chainOf, converting } from './chain.js';
import type { Sheet } from './sheet.js';
import { settled } from './substitute.js';

/** What the problem states is repeated whole. */
const STATED_FIGURES = 10;

/** The parameters that the answers' own formulas use, in working units. */
export function writeData(sheet: Sheet): void {
  const { problem, form } = sheet.instance;
  const formulas = form.answers.flatMap((answer) => answer.formulas);
  const used = withInputs(
    problem,
    formulas.flatMap(({ expression }) => [...namesIn(settled(expression, sheet.instance))]),
  );
  const data = [...problem.parameters.values()].filter(({ name, type }) => used.has(name) && type.kind === 'number');
  if (data.length === 0) return;
  sheet.step(message('solution.data'));
  sheet.say(message('solution.data.intro'));
  for (const parameter of data) writeParameter(sheet, parameter);
}

function writeParameter(sheet: Sheet, parameter: Parameter): void {
  const { name, type, unit } = parameter;
  const { parameters, scope } = sheet.instance;
  const measure = type.kind === 'number' ? (type.isAngle ? 'angle' : type.dimension) : undefined;
  const working = sheet.amount(Number(scope.get(name)), measure);
  const symbol = nameTex(name);
  if (parameter.kind === 'derived' && !parameter.isShown && parameter.figures === undefined) {
    return sheet.add({ kind: 'equation', symbol, ...chainOf(sheet, parameter.formula.expression), ...working });
  }
  const stated = { value: Number(parameters[name]), unit, figures: STATED_FIGURES };
  sheet.add({ kind: 'equation', symbol, ...(converting(stated, working) ?? stated) });
}
