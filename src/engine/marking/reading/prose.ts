const anyOf = (...alternatives: string[]): string => `(?:${alternatives.join('|')})`;

/** The dash in `Ans - 5` may be a minus or not, so that one is left unread. */
const PREAMBLE = new RegExp(
  `^(?:${anyOf(
    String.raw`about|around|roughly|approx(?:imately|\.)?|ca\.|ans(?:wer|\.)?(?! ?- )|i (?:got|get)|it'?s`,
    String.raw`aprox(?:imadamente|\.)?|un[oa]s|(?:rp?ta\.?|respuesta)(?! ?- )|r\/(?= )`,
    'حدودا?|تقریبا|جواب|پاسخ|مقدار|نیرو|زاویه|مساحت',
  )}(?!\\p{L}) ?)+`,
  'iu',
);

/** The `b)` or `(b)` of a question's part. A capital or a `c` could be a sense, and `(b) h` is a product. */
const PART = /^(?:[a-h]|\([abd-h])\) (?=[-+]?[\d.])/;

const PRECISION = String.raw`\d+ ?(?:s\.? ?f|d\.? ?p|sig(?:nificant|\.)? ?fig(?:ure)?s?|decimal(?: place)?s?|c\.s|cifras(?: significativas)?|decimales)`;
const REMARK = anyOf(
  'approx(?:imately)?|rounded|each|ans(?:wer)?|no units?|(?:unit|dimension)less',
  'aprox(?:imadamente)?|redondeado|cada un[oa]|adimensional|sin unidad(?:es)?',
);
const AFTERTHOUGHT = new RegExp(
  anyOf(
    String.raw`(?:,? ?\(?(?<!\p{L})${REMARK}|(?: ?\((?:rounded )?(?:to )?| (?:rounded )?to |, )${PRECISION})\.?\)?\.?`,
    String.raw` (?:است|می ?باشد|هستند)\.?`,
    String.raw` ?\[-\]`,
  ) + '$',
  'iu',
);

/** Quotation marks, or Markdown's emphasis or code. */
const QUOTED = /^(?:"([^"]+)"|\*\*([^*]+)\*\*|'([^']+)')$/;
/** The dots of `3.4641… kN`, once folded. */
const MORE_FIGURES = /(?<=[.,]\d+)\.{3}(?!\d)/g;

/** Drops what makes an answer a sentence: `about 5 N.` */
export function withoutProse(text: string): string {
  return text
    .replace(QUOTED, '$1$2$3')
    .replace(PART, '')
    .replace(PREAMBLE, '')
    .replace(MORE_FIGURES, '')
    .replace(/ ?[✓✔?؟]+$/, '')
    .replace(AFTERTHOUGHT, '')
    .replace(/ ?[.,;!]+$/, '');
}
