import { message } from '../messages/message.js';
import { Refusal } from '../messages/refusal.js';
import { compile, type Evaluator } from './compile.js';
import { inferType, type Environment } from './infer.js';
import { parseExpression } from './parse.js';
import type { Scope, Value } from './scope.js';
import { namesIn, type Expression } from './syntax.js';
import type { ValueType } from './types.js';

/** An author's expression: parsed, checked and compiled once, then evaluated for each variant. */
export interface Formula {
  readonly source: string;
  readonly expression: Expression;
  readonly names: ReadonlySet<string>;
  readonly type: ValueType;
  /** May give NaN or ±Infinity: see `finiteValue`. */
  readonly evaluate: Evaluator;
}

export function compileFormula(written: string | number, environment: Environment, checkDimensions = true): Formula {
  const source = String(written);
  const expression = parseExpression(written);
  const type = inferType(expression, source, environment, checkDimensions);
  return { source, expression, names: namesIn(expression), type, evaluate: compile(expression, environment.units) };
}

/** Evaluates a formula, refusing a division by zero, the root of a negative number and the like. */
export function finiteValue({ evaluate, source }: Formula, scope: Scope): Value {
  const value = evaluate(scope);
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  throw new Refusal(message(Number.isNaN(value) ? 'expression.undefined' : 'expression.infinite', { source }));
}
