import type { Expression } from '../../expressions/syntax.js';
import { DEGREE, RADIAN } from '../../quantities/unit.js';
import { bySpelling } from './normalize.js';
import { binary, call, inDegrees, number, withUnit } from './trees.js';

/** The functions that students may name, in each spelling. */
export const FUNCTION_WORDS = bySpelling([
  ['sqrt', 'sqrt sqr root raiz جذر رادیکال √'],
  ['cbrt', 'cbrt ∛'],
  ['abs', 'abs'],
  ['exp', 'exp'],
  ['pow', 'pow power'],
  ['ln', 'ln'],
  ['log10', 'log log10'],
  ['sin', 'sin sen seno sind سینوس'],
  ['cos', 'cos coseno cosd کسینوس'],
  ['tan', 'tan tg tand تانژانت'],
  ['csc', 'csc cosec'],
  ['sec', 'sec'],
  ['cot', 'cot ctg cotg cotan'],
  ['asin', 'asin arcsin asind invsin asen arcsen'],
  ['acos', 'acos arccos acosd invcos'],
  ['atan', 'atan arctan atand invtan arctg atg'],
  ['atan2', 'atan2'],
  ['hypot', 'hypot'],
  ['min', 'min'],
  ['max', 'max'],
]);

/** A spreadsheet's conversions. They are functions only before a bracket, and otherwise units. */
export const CONVERSIONS = new Set(['radians', 'degrees']);

/** Inside these, a comma parts arguments and is no decimal mark. */
export const TAKES_SEVERAL = new Set(['atan2', 'hypot', 'min', 'max', 'pow']);

const RECIPROCALS = new Map([
  ['csc', 'sin'],
  ['sec', 'cos'],
  ['cot', 'tan'],
]);

/** `sin⁻¹` is the inverse, not the reciprocal. */
export function inverseOf(name: string): string | undefined {
  return ['sin', 'cos', 'tan'].includes(name) ? `a${name}` : undefined;
}

export function takesAngle(name: string): boolean {
  return RECIPROCALS.has(name) || inverseOf(name) !== undefined;
}

/** A student's function in terms of those that authors' expressions have. */
export function applyFunction(name: string, first: Expression, others: readonly Expression[] = []): Expression {
  const reciprocal = RECIPROCALS.get(name);
  if (reciprocal) return binary('/', number(1), applyFunction(reciprocal, first));
  const [exponent] = others;
  if (name === 'pow' && exponent && others.length === 1) return binary('^', first, exponent);
  if (name === 'cbrt') return binary('^', first, binary('/', number(1), number(3)));
  if (CONVERSIONS.has(name)) return withUnit(first, name === 'radians' ? DEGREE : RADIAN);
  return call(name, [takesAngle(name) ? inDegrees(first) : first, ...others]);
}
