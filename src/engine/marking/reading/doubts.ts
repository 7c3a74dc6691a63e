import { decimalMark, languageOf } from '../../messages/locale.js';
import { normalize } from './normalize.js';
import { twoReadings, unreadable } from './reading.js';

/** A power of ten that lost its raised figures in pasting (`×103`, `×10-3`), or that says ten twice (`×10e3`). */
const SLIPPED_POWER = /\d ?(?:[x×] ?10[1-9](?![\d.,])|[x×*·] ?10(?:[-−–+]\d\d?(?![\d.,])|e[-−+]?\d)|exp ?[-−+]?\d)/i;

/** Books print both factors of a belt's `e^(0.3)(π)` in the exponent. */
const SPLIT_EXPONENT = /e\^\((0?[.,]\d\d?)\)\(([^()]*(?:π|pi)[^()]*|\d[.,]\d+)\)/;

const RAISED_POINT = /(?<=^[^\d]*)(\d+)·(\d+)(?= ?[A-Za-z]*$)/;

/** Spain's older decimal mark, in `1'25`, where there are no inches or degrees to make it feet or minutes. */
const DECIMAL_APOSTROPHE = /^([^'´’°º]*\d)['´’](?=\d[^'´’"”]*$)/;

/**
 * Turns away, or settles, the spellings that are sound arithmetic but that students often mean otherwise. It sees the
 * text as typed, since the sign or the script that was used is the clue.
 */
export function withoutDoubts(typed: string, locale: string): string {
  if (SLIPPED_POWER.test(typed)) throw unreadable('reading.powerOfTen');
  const [found, whole, fraction] = RAISED_POINT.exec(typed) ?? [];
  if (found) throw twoReadings(found, `${whole}${decimalMark(locale)}${fraction}`, `${whole} × ${fraction}`);
  const [power, mu, beta] = SPLIT_EXPONENT.exec(typed) ?? [];
  if (power) throw twoReadings(power, `e^(${mu}*${beta})`, `e^(${mu})*${beta}`);
  if (!/[/'´’]/.test(typed)) return typed;
  const language = languageOf(locale);
  if (language === 'fa') return withoutDecimalSlashes(typed);
  return language === 'es' && decimalMark(locale) === ',' ? typed.replace(DECIMAL_APOSTROPHE, '$1.') : typed;
}

const SLASHED = /(?<![\p{Nd}.,٫(]|\p{Nd} )(\p{Nd}+)\/(\p{Nd}+)(?![\p{Nd}.,٫)/])/gu;

/** Persian is also written with a slash for the decimal mark, so `۲/۵` may be two fifths or two and a half. */
function withoutDecimalSlashes(text: string): string {
  return text.replace(SLASHED, (found, whole: string, fraction: string) => {
    if (/^[0۰٠]$/.test(whole) || /^[0۰٠]/.test(fraction)) return `${whole}.${fraction}`;
    if (found === normalize(found)) return found;
    throw twoReadings(found, `${whole}٫${fraction}`, `${whole}÷${fraction}`);
  });
}
