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
  [{ axis: 'member', sign: 1 }, String.raw`t|ten(?:s|[st]+i\p{L}+)?|tie|trac(?:[ct]i\p{L}+)?|zug|کششی?`],
  [{ axis: 'member', sign: -1 }, String.raw`c|comp?|compr\p{L}*|strut|druck|فشاری?`],
  [
    { axis: 'turn', sign: 1 },
    String.raw`c\.?c\.?w|acw|(?:counter|anti)[ -]?clock[ -]?wise|anti[ -]?horario|contrario a las (?:agujas|manecillas) del reloj|پاد ?ساعت ?گرد|خلاف (?:جهت )?عقربه ?های ساعت|[↺⟲↶⤹]`,
  ],
  [
    { axis: 'turn', sign: -1 },
    String.raw`c\.?w|clock[ -]?wise|horario|de las (?:agujas|manecillas) del reloj|ساعت ?گرد|عقربه ?های ساعت|[↻⟳↷⤸]`,
  ],
  [{ axis: 'slope', sign: 1 }, `${ALONG_SLOPE}|[↖↗↘↙]`],
  [{ axis: 'x', sign: 1 }, 'right(?:wards?)?|derecha|راست|->|[→⟶➡⇨]'],
  [{ axis: 'x', sign: -1 }, 'left(?:wards?)?|izquierda|چپ|<-|[←⟵⬅⇦]'],
  [{ axis: 'y', sign: 1 }, 'up(?:wards?)?|arriba|بالا|[↑⬆⇧]'],
  [{ axis: 'y', sign: -1 }, 'down(?:wards?)?|abajo|پایین|پائین|[↓⬇⇩]'],
];

const LEAD_IN = String.raw`(?:(?:so|trabaja) )?(?:(?:in(?= tens| comp)|in the|under|to the|to|acting|en (?:el )?sentido|sentido|en|a la|a|de|hacia la|hacia|به سمت|به طرف|رو به|در جهت|در|به|تحت) )?`;
const FROM_AXIS = String.raw`(?: (?:from|desde) (?:the |el eje )?(?:positive |\+)?(?:x(?:[ -]axis)?|horizontal))?`;
const WORDS = `${LEAD_IN}(?:${SPELLINGS.map(([, spelling]) => `(${spelling})`).join('|')})(?: (?:direction|sense|force))?`;

const AFTER = new RegExp(
  String.raw`(?:(?<!\p{L})|(?<=\d ?k?N)(?=[TC]$)|(?=[^\p{L}]))(?:[-,] ?)?[([]? ?${WORDS}\.?${FROM_AXIS} ?[)\]]?$`,
  'iu',
);
const BEFORE = new RegExp(String.raw`^[([]?${WORDS}(?:[)\]] ?| (?:of|de) |[, ]+|(?<!\p{L}))(?=[-+.\d])`, 'iu');

const BEFORE_UNIT = /(?<=\d) ?(\([TC]\)) ?(\p{L}+)$/iu;

const senseOf = (found: RegExpExecArray | null): Sense | undefined =>
  SPELLINGS.find((_, index) => found?.[index + 1] !== undefined)?.[0];

/** Splits `1.92 kN (C)` or `← 500 N` into its sense, if it has one, and the rest. */
export function splitSense(typed: string): [Sense | undefined, string] {
  const text = typed.replace(BEFORE_UNIT, ' $2 $1');
  const found = AFTER.exec(text) ?? BEFORE.exec(text);
  const sense = senseOf(found);
  if (!found || !sense) return [undefined, typed];
  return [sense, (text.slice(0, found.index) + text.slice(found.index + found[0].length)).trim()];
}

const WHOLE = new RegExp(`^${WORDS}$`, 'iu');
const MARK = /[([]([^()[\]]+)[)\]]$|([←→↑↓↺↻])/;
/** "Negative for compression" states a convention, "strut" may say which member is meant, and `c` which question. */
const NO_VERDICT = /[+]|[Nn]egativ|[Pp]ositiv|[Ss]trut|مثبت|منفی|^\(?c\)?$/;

/**
 * The sense that a label gives its value: `Compression in AB`, `C`, `A_y (down)`. Unless it is all of the label or in
 * brackets, a letter is a joint and "left" is which support is meant.
 */
export function senseInLabel(label: string): Sense | undefined {
  if (NO_VERDICT.test(label)) return undefined;
  if (/^[\d.,]+ ?\p{L}+ /u.test(label)) return splitSense(label)[0];
  // `F(C)` is the force at C.
  const [, bracketed, arrow] = /^\p{L}\(\p{L}\)$/u.test(label) ? [] : (MARK.exec(label) ?? []);
  const marked = senseOf(WHOLE.exec(bracketed ?? arrow ?? label));
  const senses = new Set(label.match(/\p{L}[\p{L}-]{2,}/gu)?.map((word) => senseOf(WHOLE.exec(word))));
  const [named, ...others] = [...senses].filter((sense) => sense?.axis === 'member' || sense?.axis === 'turn');
  return marked ?? (others.length === 0 ? named : undefined);
}
