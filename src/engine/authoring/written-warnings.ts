import type { Formula } from '../expressions/formula.js';
import { describeDimension } from '../expressions/infer.js';
import { nodesOf } from '../expressions/syntax.js';
import { message, type Message } from '../messages/message.js';
import type { Path } from '../messages/refusal.js';
import { termInDegrees } from '../problems/forms/bare-angles.js';
import type { Form, Problem } from '../problems/problem.js';
import { DIMENSIONLESS, sameDimension } from '../quantities/dimension.js';

export interface Finding {
  readonly path: Path;
  readonly message: Message;
}

interface PlacedFormula {
  readonly formula: Formula;
  readonly path: Path;
  /** A curve's variable. */
  readonly variable?: string;
  readonly isAngle?: boolean;
}

const TRIGONOMETRY = new Set(['sin', 'cos', 'tan']);

/** What is legal in a file, but probably not what its author meant. */
export function writtenWarnings(problem: Problem, form: Form): Finding[] {
  return [
    ...formulasOf(problem, form).flatMap((placed) =>
      formulaWarnings(placed, problem).map((warning) => ({ path: placed.path, message: warning })),
    ),
    ...dimensionWarnings(problem, form),
    ...[...problem.parameters.values()].flatMap((parameter) =>
      parameter.kind === 'drawn' && parameter.stopsShort
        ? [
            {
              path: ['parameters', parameter.name, 'to'],
              message: message('warning.offGrid', { last: parameter.range?.[1] ?? 0 }),
            },
          ]
        : [],
    ),
  ];
}

function formulasOf(problem: Problem, form: Form): PlacedFormula[] {
  return [
    ...[...problem.parameters.values()].flatMap((parameter) =>
      parameter.kind === 'derived' ? [{ formula: parameter.formula, path: ['parameters', parameter.name] }] : [],
    ),
    ...problem.conditions,
    ...form.conditions,
    ...(form.model?.template.fields ?? []).map(({ field: { formula, rule }, path }) => ({
      formula,
      path: form.origin(['model', ...path]),
      variable: rule.kind === 'curve' ? rule.variable : undefined,
      isAngle: rule.kind === 'angle',
    })),
    ...form.answers.flatMap(({ name, formulas }) =>
      formulas.map((formula) => ({ formula, path: form.origin(['answers', name, 'value']) })),
    ),
  ];
}

function formulaWarnings({ formula, path, variable, isAngle }: PlacedFormula, problem: Problem): Message[] {
  const { source, expression, names } = formula;
  const warnings: Message[] = [];
  if (variable && names.has(variable) && problem.parameters.has(variable)) {
    warnings.push(message('warning.shadowed', { source, name: variable }));
  }
  const angles = isAngle ? [expression] : [];
  for (const node of nodesOf(expression)) {
    if (node.kind === 'call' && TRIGONOMETRY.has(node.name)) angles.push(...node.args);
    if (node.kind === 'number' && node.unit && problem.parameters.has(node.unit.symbol)) {
      // A preset writes lengths of its own, such as `1 m`.
      if (path.at(-1) === 'preset' && !problem.source.includes(`${node.value} ${node.unit.symbol}`)) continue;
      warnings.push(message('warning.unitOrParameter', { number: node.value, name: node.unit.symbol }));
    }
  }
  if (angles.some((angle) => termInDegrees(angle, problem.parameters)))
    warnings.push(message('warning.radians', { source }));
  return warnings;
}

/** An answer whose unit fits only if a bare number in its formula has a dimension. */
function dimensionWarnings({ units }: Problem, form: Form): Finding[] {
  return form.answers.flatMap(({ name, unit, formulas: [{ type, source }] }) => {
    if (!unit || type.kind !== 'number') return [];
    if ([unit.dimension, DIMENSIONLESS].some((dimension) => sameDimension(type.dimension, dimension))) return [];
    const values = { source, found: describeDimension(type.dimension, units), unit: unit.symbol };
    return [{ path: form.origin(['answers', name, 'unit']), message: message('warning.dimension', values) }];
  });
}
