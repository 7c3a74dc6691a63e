import { message } from '../messages/message.js';
import { Refusal } from '../messages/refusal.js';
import { suggest } from '../messages/suggest.js';
import { sizeOf, type WorkingUnits } from '../quantities/working-units.js';
import { add, nearlyEqual, power } from './arithmetic.js';
import { FUNCTIONS, type BuiltIn } from './functions.js';
import type { Scope, Value } from './scope.js';
import type { BinaryOperator, Expression } from './syntax.js';

export type Evaluator<T = Value> = (scope: Scope) => T;

/** Turns an expression into closures over the table of functions. Arithmetic with no answer gives NaN or ±Infinity. */
export function compile(expression: Expression, units: WorkingUnits): Evaluator {
  switch (expression.kind) {
    case 'number':
      return constant(expression.value * sizeOf(expression.unit, units));
    case 'word':
      return constant(expression.value);
    case 'pi':
      return constant(Math.PI);
    case 'name': {
      const { name } = expression;
      return (scope) => scope.get(name) ?? NaN;
    }
    case 'unary': {
      const operand = compile(expression.operand, units);
      return expression.operator === '-' ? (scope) => 0 - Number(operand(scope)) : (scope) => !operand(scope);
    }
    case 'binary':
      return compileBinary(expression.operator, compile(expression.left, units), compile(expression.right, units));
    case 'call': {
      const { apply } = builtIn(expression.name, expression.args.length);
      const args = expression.args.map((arg) => compile(arg, units));
      return (scope) => apply(...args.map((arg) => Number(arg(scope))));
    }
    case 'conditional': {
      const test = compile(expression.test, units);
      const then = compile(expression.then, units);
      const otherwise = compile(expression.otherwise, units);
      return (scope) => (test(scope) ? then(scope) : otherwise(scope));
    }
  }
}

export function builtIn(name: string, given: number): BuiltIn {
  const found = FUNCTIONS.get(name);
  if (!found) {
    if (name === 'log') throw new Refusal(message('expression.log'));
    throw new Refusal(message('expression.unknownFunction', { name, suggestion: suggest(name, FUNCTIONS.keys()) }));
  }
  const [least, most] = found.arity;
  if (given < least || given > most) throw new Refusal(message('expression.arity', { name, wanted: least, given }));
  return found;
}

function constant(value: Value): Evaluator {
  return () => value;
}

function compileBinary(operator: BinaryOperator, left: Evaluator, right: Evaluator): Evaluator {
  const difference: Evaluator<number> = (scope) => add(Number(left(scope)), -Number(right(scope)));
  switch (operator) {
    case '+':
      return (scope) => add(Number(left(scope)), Number(right(scope)));
    case '-':
      return difference;
    case '*':
      return (scope) => Number(left(scope)) * Number(right(scope));
    case '/':
      return (scope) => Number(left(scope)) / Number(right(scope));
    case '^':
      return (scope) => power(Number(left(scope)), Number(right(scope)));
    case '<':
      return (scope) => difference(scope) < 0;
    case '<=':
      return (scope) => difference(scope) <= 0;
    case '>':
      return (scope) => difference(scope) > 0;
    case '>=':
      return (scope) => difference(scope) >= 0;
    case '==':
      return (scope) => equal(left(scope), right(scope));
    case '!=':
      return (scope) => !equal(left(scope), right(scope));
    case 'and':
      return (scope) => Boolean(left(scope) && right(scope));
    case 'or':
      return (scope) => Boolean(left(scope) || right(scope));
  }
}

function equal(a: Value, b: Value): boolean {
  return typeof a === 'number' && typeof b === 'number' ? nearlyEqual(a, b) : a === b;
}
