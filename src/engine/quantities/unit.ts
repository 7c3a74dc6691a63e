import { message } from '../messages/message.js';
import { Refusal } from '../messages/refusal.js';
import { suggest } from '../messages/suggest.js';
import { DIMENSIONLESS, multiplyDimensions, sameDimension } from './dimension.js';
import { plainPowers } from './superscripts.js';
import { UNITS, type Unit } from './unit-table.js';

export type { Unit };

/** A simple unit and the power that it has in a compound one. */
export type UnitPower = readonly [unit: Unit, exponent: number];

const FACTOR = /^([A-Za-zµ%]+)(?:\^?(-?\d+(?:\.\d+)?))?$/;

/** Reads a unit as authors write it: `mm`, `kN*m`, `lb/ft^3`, `kg·m²`. */
export function parseUnit(text: string): Unit {
  return combineUnits(unitPowers(text));
}

/** The factors of a unit. Everything after a `/` divides. */
export function unitPowers(text: string): UnitPower[] {
  const plain = plainPowers(text).replaceAll('**', '^').replace('°', 'deg').replace('μ', 'µ');
  return plain.split('/').flatMap((side, index) => {
    if (index === 0 && side.trim() === '1') return [];
    const factors = side.replace(/^\s*\(?|\)?\s*$/g, '').split(/[\s*·⋅]+|[.-](?=[A-Za-z])/);
    return factors.map((factor) => readFactor(factor, index === 0 ? 1 : -1, text));
  });
}

function readFactor(factor: string, sign: number, whole: string): UnitPower {
  const [, symbol, exponent = '1'] = FACTOR.exec(factor) ?? [];
  if (symbol === undefined) throw new Refusal(message('unit.unreadable', { unit: whole }));
  // The tonne's symbol stays out of the table, since `2 t` in an expression is far likelier to be two thicknesses.
  const unit = UNITS.get(symbol === 't' ? 'tonne' : symbol);
  if (!unit) throw new Refusal(message('unit.unknown', { unit: symbol, suggestion: suggest(symbol, UNITS.keys()) }));
  return [unit, sign * Number(exponent)];
}

export function combineUnits(powers: readonly UnitPower[]): Unit {
  let factor = 1;
  let dimension = DIMENSIONLESS;
  let angles = 0;
  for (const [unit, exponent] of powers) {
    factor *= unit.factor ** exponent;
    dimension = multiplyDimensions(dimension, unit.dimension, exponent);
    if (unit.isAngle) angles += exponent;
  }
  const isAngle = angles === 1 && sameDimension(dimension, DIMENSIONLESS);
  return { symbol: symbolOf(powers), factor, dimension, isAngle };
}

function symbolOf(powers: readonly UnitPower[]): string {
  const side = (sign: number): string[] =>
    powers
      .filter(([, exponent]) => exponent * sign > 0)
      .map(([{ symbol }, exponent]) => (exponent === sign ? symbol : `${symbol}^${exponent * sign}`));
  const [above, below] = [side(1).join('*'), side(-1)];
  if (below.length === 0) return above;
  return `${above || '1'}/${below.length > 1 ? `(${below.join('*')})` : below.join('')}`;
}

export const DEGREE = parseUnit('deg');
export const RADIAN = parseUnit('rad');

/** Whether a unit is made of US ones. */
export function isCustomary(unit: Unit | undefined): boolean {
  return /\b(?:in|ft|lb[fm]?|kip|ton|slug|[pk](?:s[if]|lf))\b/.test(unit?.symbol ?? '');
}
