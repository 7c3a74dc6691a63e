import { decimalMark } from '../../messages/locale.js';
import { excerpt, twoReadings, unreadable } from './reading.js';

export interface Numeral {
  readonly value: number;
  readonly length: number;
}

const MIXED = /(\d+) (\d+)\/(\d+)(?![\d.,^])/y;

/** A space, apostrophe or underscore parts groups of exactly three digits. */
const DIGITS = /(?:\d{1,3}(?:[ '_]\d{3})+(?![\d"])|\d+|(?=[.,]\d))(?:[.,]\d+)*(?:\.(?![\d.]))?/y;
const DIGITS_WITHOUT_COMMAS = /\d+\.?\d*|\.\d+/y;
const POWER_DIGITS = /(?<=\^ ?[-+]?)\d+(?:[.,]\d+)?/y;
const SPACED_DECIMALS = /(?<=[.,]\d{3})(?: \d{3})*(?: \d{1,3})(?![\d/^.,])/y;
const EXPONENT = / ?(?:EE|[eE]|\*\^) ?(?:([-+]?) ?(\d+)|\(([-+]?\d+)\))/y;
const TIMES_TEN = / ?[*xX(]? ?10 ?(?:\^|\*\*)/y;

/** Groups of three, or the Indian groups of two before a last three. */
const GROUPED = /^[1-9]\d{0,2}(?:([.,])\d{3}(?:\1\d{3})*)$|^[1-9]\d?(?:,\d\d)+,\d{3}$/;

export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** Reads the number that starts at `start`, if one does, with its `e` exponent. */
export function scanNumeral(text: string, start: number, locale: string, commasPart = false): Numeral | undefined {
  // A space ends a power: `sin^2 120` holds no thousands.
  const inPower = matchAt(POWER_DIGITS, text, start)?.[0];
  if (inPower && !commasPart) return { value: Number(inPower.replace(',', '.')), length: inPower.length };
  let digits = matchAt(commasPart ? DIGITS_WITHOUT_COMMAS : DIGITS, text, start)?.[0];
  if (!digits) return undefined;
  const mixed = matchAt(MIXED, text, start);
  if (mixed && Number(mixed[2]) < Number(mixed[3])) {
    return { value: Number(mixed[1]) + Number(mixed[2]) / Number(mixed[3]), length: mixed[0].length };
  }
  digits += matchAt(SPACED_DECIMALS, text, start + digits.length)?.[0] ?? '';
  const end = start + digits.length;
  const exponent = matchAt(EXPONENT, text, end);
  const isMantissa = exponent !== null || matchAt(TIMES_TEN, text, end) !== null;
  const plain = plainDigits(digits, locale, isMantissa);
  if (!exponent) return { value: Number(plain), length: digits.length };
  const power = exponent[3] ?? `${exponent[1]}${exponent[2]}`;
  return { value: Number(`${plain}e${power}`), length: digits.length + exponent[0].length };
}

/** The digits with no groups, and with a point for the decimal mark. */
function plainDigits(written: string, locale: string, isMantissa: boolean): string {
  const digits = written.replace(/[ '_]|\.$/g, '');
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  if (last < 0) return digits;
  const [whole, mark, fraction] = [digits.slice(0, last), digits.charAt(last), digits.slice(last + 1)];
  const ungrouped = whole.replace(/[.,]/g, '');
  if (ungrouped === whole) {
    const mayGroup = !isMantissa && written === digits && GROUPED.test(digits);
    return mayGroup && isGroupMark(mark, whole, fraction, locale) ? whole + fraction : `${whole}.${fraction}`;
  }
  if (GROUPED.test(digits)) return ungrouped + fraction;
  if (GROUPED.test(whole) && !whole.includes(mark)) return `${ungrouped}.${fraction}`;
  throw unreadable('reading.badNumber', { found: excerpt(written) });
}

/**
 * What the one mark in `1,250` or `1.250` is. Calculators show a decimal point everywhere, so where the locale groups
 * with points, or with apostrophes, both readings are in use.
 */
function isGroupMark(mark: string, whole: string, fraction: string, locale: string): boolean {
  const decimal = decimalMark(locale);
  if (mark === decimal) return false;
  if (mark === ',' && !/[-_](?:CH|LI)\b/i.test(locale)) return true;
  const decimals = fraction.endsWith('0') ? fraction.slice(0, 2) : fraction;
  throw twoReadings(whole + mark + fraction, whole + fraction, whole + decimal + decimals);
}
