import { compileFormula, type Formula } from '../../expressions/formula.js';
import type { Environment } from '../../expressions/infer.js';
import type { Scope } from '../../expressions/scope.js';
import { message } from '../../messages/message.js';
import { Refusal, within, type Path } from '../../messages/refusal.js';
import type { Condition } from '../problem.js';

export function compileCondition(written: string | number, path: Path, environment: Environment): Condition {
  const compile = (): Formula => {
    const formula = compileFormula(written, environment);
    if (formula.type.kind === 'condition') return formula;
    throw new Refusal(message('expression.notCondition', { source: formula.source }));
  };
  return { formula: within(path, compile), path };
}

export function firstBroken(conditions: readonly Condition[], scope: Scope): Condition | undefined {
  return conditions.find(({ formula }) => !formula.evaluate(scope));
}
