const DECIMAL = String.raw`\d+(?:[.,]\d+)?`;
const START = String.raw`(?<![\d.,])`;
const FEET = String.raw`(?:'(?!\d{3})(?: ?- ?)?|(?:ft\.?|feet|foot|pies?|فوت)(?:-|,| and| y| و)?)`;
const INCH = String.raw`(?:"|(?:inch(?:es)?|ins?|pulg(?:adas?)?|اینچ)(?!\p{L})\.?)`;
const INCHES = String.raw`(?:\d+ )?\d+/\d+|${DECIMAL}`;
const DEGREES = String.raw`(?:°|deg(?:rees?)?|grados?|درجه|d)`;
const MINUTES = String.raw`(?:'|min(?:ut[eo]s?)?|دقیقه|m(?= ?\d))`;
const SECONDS = String.raw`(?:"|se[cg](?:onds?|undos?)?|ثانیه|s)`;

const HYPHENATED_INCHES = new RegExp(String.raw`${START}(\d+)-(\d+/\d+ ?(?:${INCH}|${FEET}))`, 'giu');
const FEET_AND_INCHES = new RegExp(String.raw`${START}(${DECIMAL}) ?${FEET} ?(${INCHES})(?: ?${INCH}|$)`, 'giu');
const SEXAGESIMAL = new RegExp(
  String.raw`${START}(\d+) ?${DEGREES}(?: y| و)? ?(${DECIMAL}) ?${MINUTES}(?: ?(${DECIMAL}) ?${SECONDS})?`,
  'giu',
);

/** Two numbers with a word or a mark between them. */
const MAY_BE_COMPOUND = /\d ?[-'°a-zA-Z\u0600-\u06ff].*\d/;

/** Rewrites `5'-3 1/2"` and `22°30′15″` as arithmetic with one unit, so that a sign applies to the whole. */
export function withoutCompounds(text: string): string {
  if (!MAY_BE_COMPOUND.test(text)) return text;
  return text
    .replace(SEXAGESIMAL, (_, whole: string, minutes: string, seconds: string | undefined) => {
      return `((${whole} + ${minutes}/60 + ${seconds ?? 0}/3600) deg)`;
    })
    .replace(HYPHENATED_INCHES, '$1 $2')
    .replace(FEET_AND_INCHES, '(($1 + ($2)/12) ft)');
}
