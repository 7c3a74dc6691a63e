import type { Unit } from '../quantities/unit.js';

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '^';
export type ComparisonOperator = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | 'and' | 'or';

export type Expression =
  | { readonly kind: 'number'; readonly value: number; readonly unit?: Unit }
  | { readonly kind: 'word'; readonly value: string }
  | { readonly kind: 'pi' }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'unary'; readonly operator: '-' | 'not'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | {
      readonly kind: 'conditional';
      readonly test: Expression;
      readonly then: Expression;
      readonly otherwise: Expression;
    };

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'unary':
      return [expression.operand];
    case 'binary':
      return [expression.left, expression.right];
    case 'call':
      return expression.args;
    case 'conditional':
      return [expression.test, expression.then, expression.otherwise];
    default:
      return [];
  }
}

/** The expression and everything inside it, outermost first. */
export function nodesOf(expression: Expression): Expression[] {
  const nodes = [expression];
  for (const node of nodes) nodes.push(...childrenOf(node));
  return nodes;
}

export function namesIn(expression: Expression): Set<string> {
  return new Set(nodesOf(expression).flatMap((node) => (node.kind === 'name' ? [node.name] : [])));
}

/** Whether the expression has the form a₀ + a₁x₁ + a₂x₂ + … in the names that `isVariable` picks. */
export function isLinear(expression: Expression, isVariable: (name: string) => boolean): boolean {
  const degree = (node: Expression): number => {
    if (node.kind === 'name') return isVariable(node.name) ? 1 : 0;
    const degrees = childrenOf(node).map(degree);
    const highest = Math.max(0, ...degrees);
    const [first = 0, second = 0] = degrees;
    if (highest === 0 || node.kind === 'unary') return highest;
    if (node.kind === 'conditional') return first === 0 ? highest : Infinity;
    if (node.kind !== 'binary') return Infinity;
    if (node.operator === '+' || node.operator === '-') return highest;
    if (node.operator === '*') return first + second;
    return node.operator === '/' && second === 0 ? first : Infinity;
  };
  return degree(expression) <= 1;
}
