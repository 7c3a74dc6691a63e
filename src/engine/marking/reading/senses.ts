/** Which way a word or an arrow says that something acts: along which kind of axis, and towards which end. */
export interface Sense {
  readonly axis: 'member' | 'turn' | 'x' | 'y' | 'slope';
  /** Zero for a member that carries no force. */
  readonly sign: 1 | 0 | -1;
}

const ALONG_SLOPE = String.raw`(?:(?:up|down)(?: the |[ -])?(?:slope|incline|plane|ramp|hill)|(?:cuesta|pendiente) (?:arriba|abajo)|(?:بالا|پایین)ی? (?:سطح )?شیب(?: ?دار)?)`;

/** Where one spelling holds another, as "counter-clockwise" does, the longer comes first. */
const SPELLINGS: readonly (readonly [Sense, string])[] = [
  [
    { axis: 'member', sign: 0 },
    String.raw`zero[ -]?force(?: member)?|zfm|no force|neither|none|(?:barra de )?fuerza (?:cero|nula)|(?:عضو )?صفر ?نیرویی`,
  ],
  [{ axis: 'member', sign: 1 }, String.raw`t|ten(?:s(?:i[oó]n|ile)?)?|tie|trac(?:ci[oó]n|tion)?|zug|کششی?`],
  [{ axis: 'member', sign: -1 }, String.raw`c|com(?:p(?:r(?:ess?(?:i[oó]n|ive|ed)?)?)?)?|strut|druck|فشاری?`],
  [
    { axis: 'turn', sign: 1 },
    String.raw`c\.?c\.?w|acw|(?:counter|anti)[ -]?clock[ -]?wise|anti[ -]?horario|پاد ?ساعت ?گرد|خلاف (?:جهت )?عقربه ?های ساعت|[↺⟲↶⤹]`,
  ],
  [{ axis: 'turn', sign: -1 }, String.raw`c\.?w|clock[ -]?wise|horario|ساعت ?گرد|عقربه ?های ساعت|[↻⟳↷⤸]`],
  [{ axis: 'slope', sign: 1 }, `${ALONG_SLOPE}|[↖↗↘↙]`],
  [{ axis: 'x', sign: 1 }, 'right(?:wards?)?|derecha|راست|->|[→⟶➡⇨]'],
  [{ axis: 'x', sign: -1 }, 'left(?:wards?)?|izquierda|چپ|<-|[←⟵⬅⇦]'],
  [{ axis: 'y', sign: 1 }, 'up(?:wards?)?|arriba|بالا|[↑⬆⇧]'],
  [{ axis: 'y', sign: -1 }, 'down(?:wards?)?|abajo|پایین|پائین|[↓⬇⇩]'],
];

const LEAD_IN = String.raw`(?:(?:in(?= tens| comp)|to the|to|acting|en sentido|sentido|en|a la|a|de|hacia la|hacia|به سمت|به طرف|رو به|در جهت|در|به) )?`;
const FROM_AXIS = String.raw`(?: (?:from|desde) (?:the |el eje )?(?:positive |\+)?(?:x(?:[ -]axis)?|horizontal))?`;
const WORDS = `${LEAD_IN}(?:${SPELLINGS.map(([, spelling]) => `(${spelling})`).join('|')})`;

const AFTER = new RegExp(
  String.raw`(?:(?<!\p{L})|(?<=\d ?k?N)(?=[TC]$)|(?=[^\p{L}]))(?:[-,] ?)?[([]? ?${WORDS}\.?${FROM_AXIS} ?[)\]]?$`,
  'iu',
);
const BEFORE = new RegExp(String.raw`^[([]?${WORDS}(?:[)\]] ?|[, ]+|(?<!\p{L}))(?=[-+.\d])`, 'iu');

/** Splits `1.92 kN (C)` or `← 500 N` into its sense, if it has one, and the rest. */
export function splitSense(text: string): [Sense | undefined, string] {
  const found = AFTER.exec(text) ?? BEFORE.exec(text);
  const sense = found && SPELLINGS.find((_, index) => found[index + 1] !== undefined)?.[0];
  if (!sense) return [undefined, text];
  return [sense, (text.slice(0, found.index) + text.slice(found.index + found[0].length)).trim()];
}
