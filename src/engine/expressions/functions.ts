import { tidy } from '../quantities/format.js';
import { cos, nearlyEqual, sin } from './arithmetic.js';

export interface BuiltIn {
  readonly apply: (...args: number[]) => number;
  readonly arity: readonly [least: number, most: number];
  /**
   * What it does to dimensions: keeps that of its arguments, takes its square root, maps a pure number to another,
   * or gives an angle from a pure number or from two like quantities.
   */
  readonly rule: 'keep' | 'root' | 'pure' | 'angle' | 'slope';
}

const unary = (rule: BuiltIn['rule'], apply: (x: number) => number): BuiltIn => ({ apply, arity: [1, 1], rule });
const many = (apply: BuiltIn['apply']): BuiltIn => ({ apply, arity: [1, Infinity], rule: 'keep' });

/** A ratio that should be ±1 may come out a hair beyond it. */
const withinOne = (x: number): number => (nearlyEqual(Math.abs(x), 1) ? Math.sign(x) : x);

function round(x: number, decimals = 0): number {
  const scale = 10 ** decimals;
  return (Math.sign(x) * Math.round(tidy(Math.abs(x) * scale))) / scale;
}

/** Every function that an expression can reach. Angles are in radians. */
export const FUNCTIONS: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ['sqrt', unary('root', Math.sqrt)],
  ['abs', unary('keep', Math.abs)],
  ['min', many(Math.min)],
  ['max', many(Math.max)],
  ['hypot', many(Math.hypot)],
  ['exp', unary('pure', Math.exp)],
  ['ln', unary('pure', Math.log)],
  ['log10', unary('pure', Math.log10)],
  ['sin', unary('pure', sin)],
  ['cos', unary('pure', cos)],
  ['tan', unary('pure', (x) => sin(x) / cos(x))],
  ['asin', unary('angle', (x) => Math.asin(withinOne(x)))],
  ['acos', unary('angle', (x) => Math.acos(withinOne(x)))],
  ['atan', unary('angle', Math.atan)],
  ['atan2', { apply: Math.atan2, arity: [2, 2], rule: 'slope' }],
  ['round', { apply: round, arity: [1, 2], rule: 'keep' }],
  ['floor', unary('keep', (x) => Math.floor(tidy(x)))],
  ['ceil', unary('keep', (x) => Math.ceil(tidy(x)))],
]);
