import { decimalMark } from '../messages/locale.js';
import { raisedPowers } from './superscripts.js';
import type { Unit } from './unit.js';

export interface NumberStyle {
  readonly locale?: string;
  /** The most significant figures to show; trailing zeros are dropped. Four by default. */
  readonly figures?: number;
}

/** Removes binary noise: 0.30000000000000004 → 0.3. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value + 0 : roundToFigures(value, 14);
}

export function roundToFigures(value: number, figures: number): number {
  return Number(value.toPrecision(figures));
}

/** Very large and very small numbers take a power of ten that is a multiple of three, as engineers write them. */
function engineering(value: number, figures = 4): { digits: string; exponent: number } {
  const rounded = roundToFigures(value, figures);
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-3 && size < 1e6) || !Number.isFinite(size)) {
    return { digits: String(rounded), exponent: 0 };
  }
  const [mantissa, power] = rounded.toExponential().split('e');
  const exponent = 3 * Math.floor(Number(power) / 3);
  return { digits: String(Number(`${mantissa}e${Number(power) - exponent}`)), exponent };
}

/** `−1250`, `75.3 × 10⁶`. Digits are never grouped, so that the text reads back one way in every locale. */
export function formatNumber(value: number, { locale = 'en', figures }: NumberStyle = {}): string {
  const { digits, exponent } = engineering(value, figures);
  const text = digits.replace('.', decimalMark(locale)).replace('-', '−');
  return exponent === 0 ? text : `${text} × ${raisedPowers(`10^${exponent}`)}`;
}

const shownSymbols = new Map([['deg', '°']]);
const MOST_SHOWN_SYMBOLS = 500;

/** `kN·m`, `mm⁴`, `°`. */
export function formatUnit({ symbol }: Unit): string {
  let shown = shownSymbols.get(symbol);
  if (shown === undefined) {
    shown = raisedPowers(symbol).replaceAll('*', '·');
    if (shownSymbols.size < MOST_SHOWN_SYMBOLS) shownSymbols.set(symbol, shown);
  }
  return shown;
}

/** A value that is in `unit`, with that unit: `1.25 kN`, `30°`. */
export function formatQuantity(value: number, unit: Unit | undefined, style?: NumberStyle): string {
  const number = formatNumber(value, style);
  if (!unit) return number;
  return unit.symbol === 'deg' ? `${number}°` : `${number} ${formatUnit(unit)}`;
}

export function numberTex(value: number, { locale = 'en', figures }: NumberStyle = {}): string {
  const { digits, exponent } = engineering(value, figures);
  const text = decimalMark(locale) === ',' ? digits.replace('.', '{,}') : digits;
  return exponent === 0 ? text : `${text} \\times 10^{${exponent}}`;
}

export function unitTex({ symbol }: Unit): string {
  if (symbol === 'deg') return '^\\circ';
  const body = symbol
    .replace(/\^([-\d.]+)/g, '^{$1}')
    .replaceAll('*', '{\\cdot}')
    .replaceAll('µ', '\\mu ')
    .replaceAll('%', '\\%');
  return `\\mathrm{${body}}`;
}

export function quantityTex(value: number, unit: Unit | undefined, style?: NumberStyle): string {
  const number = numberTex(value, style);
  if (!unit) return number;
  return unit.symbol === 'deg' ? `{${number}}${unitTex(unit)}` : `${number}\\,${unitTex(unit)}`;
}
