import type { Answer } from '../../problems/problem.js';
import { excerpt, unreadable } from './reading.js';

const DATUM =
  /(?<=\d.*),? \(?((?:measured |medid[oa] )?(?:from|above|below|about|with|relative to|(?:left|right) of|desde|respecto|con|por (?:encima|debajo)|نسبت به|از|حول) [^()]+)\)?$/iu;

const ORIGIN = 'from (?:the )?origin|desde el origen|از مبد[اأ]';
const axis = (name: string): string => `(?:the )?${name}[ -]?axis`;

/** What may be said of a result because it is how that result is measured anyway. */
const OWN_DATUMS: readonly (readonly [result: RegExp, datum: RegExp])[] = [
  [/^centroid\.x$/, new RegExp(`^(?:${ORIGIN}|(?:from|right of) ${axis('y')}|desde el eje y)$`, 'i')],
  [/^centroid\.y$/, new RegExp(`^(?:${ORIGIN}|(?:from|above) ${axis('x')}|desde el eje x)$`, 'i')],
  [/^centroid\.z$/, new RegExp(`^(?:${ORIGIN})$`, 'i')],
  [/^(?:centroidal\.)?thetaP$/, /^(?:from (?:the )?(?:positive |\+)?x(?:[ -]?axis)?|desde el eje x)$/i],
];

/** `40 mm from the top` may be right or wrong whatever its number, so only the answer's own datum may be named. */
export function withoutDatum(text: string, { formulas: [{ source }] }: Answer): string {
  const [whole, datum] = DATUM.exec(text) ?? [];
  if (whole === undefined || datum === undefined) return text;
  const phrase = datum.replace(/^(?:measured|medid[oa]) /i, '');
  if (OWN_DATUMS.some(([result, own]) => result.test(source) && own.test(phrase))) return text.slice(0, -whole.length);
  throw unreadable('reading.datum', { found: excerpt(datum) });
}
