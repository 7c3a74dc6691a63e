import { BINDING, BINDING_OF } from '../../expressions/parse.js';
import type { BinaryOperator, Expression } from '../../expressions/syntax.js';
import { expressionTex } from '../../expressions/tex.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer } from '../../problems/problem.js';
import { formatQuantity } from '../../quantities/format.js';
import { readValueOf } from './labels.js';
import { spellingsOf } from './names.js';
import { parseTyped } from './parse.js';
import { TYPED_FIGURES } from './quantity.js';
import type { Reading } from './reading.js';
import { asAngle } from './trees.js';
import { scanUnit } from './unit-phrase.js';

const POINT_FOR_TIMES = /(?<=[\p{L})])\.(?=[\p{L}\d(])|(?<=\d)\.(?=[\p{L}(])(?!e[-+]?\d)/giu;

export function readFormula(text: string, answer: Answer, locale: string): Reading {
  const plain = text.replace(/_[{(]([\p{L}\d]+)[})]/gu, '_$1').replace(POINT_FOR_TIMES, '*');
  const parsed = readValueOf(plain, (value) => parseFormula(value, answer, locale));
  const formula = answer.unit?.isAngle ? asAngle(parsed) : parsed;
  return { given: { formula }, readAs: showFormula(formula, locale), tex: () => expressionTex(formula, { locale }) };
}

/** A formula needs no unit, but the answer's own may follow it. */
function parseFormula(text: string, { variables = [], unit }: Answer, locale: string): Expression {
  const parse = (formula: string): Expression =>
    parseTyped(formula, { locale, names: spellingsOf(variables), isFormula: true });
  const whole = attempt(() => parse(text));
  if (!(whole instanceof Refusal)) return whole;
  const [, formula = '', last = ''] = /^(.+) [([]?(\S+?)[)\]]?$/.exec(text) ?? [];
  const phrase = unit && scanUnit(last, 0, unit);
  if (phrase?.length !== last.length || phrase.unit.symbol !== unit?.symbol) throw whole;
  return parse(formula);
}

const SIGNS: Partial<Record<BinaryOperator, string>> = { '+': ' + ', '-': ' − ', '*': '·' };

/** A formula with every product and grouping spelt out, so that a student can see how it was taken. */
export function showFormula(node: Expression, locale: string, floor = 0): string {
  const bracketed = (binding: number, text: string): string => (binding < floor ? `(${text})` : text);
  switch (node.kind) {
    case 'number': {
      const text = formatQuantity(node.value, node.unit, { locale, figures: TYPED_FIGURES });
      return bracketed(node.unit || text.includes(' ') ? BINDING.product : Infinity, text);
    }
    case 'name':
      return node.name;
    case 'unary':
      return bracketed(BINDING.sum, `−${showFormula(node.operand, locale, BINDING.product)}`);
    case 'call':
      return `${node.name}(${node.args.map((arg) => showFormula(arg, locale)).join('; ')})`;
    case 'binary': {
      const { operator, left, right } = node;
      const binding = BINDING_OF[operator];
      const sign = SIGNS[operator] ?? operator;
      const isQuotient = operator === '*' && left.kind === 'binary' && left.operator === '/';
      const first = showFormula(left, locale, operator === '^' || isQuotient ? binding + 1 : binding);
      return bracketed(binding, first + sign + showFormula(right, locale, binding + 1));
    }
    default:
      return 'π';
  }
}
