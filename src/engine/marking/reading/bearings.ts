/** An angle as it is measured in a drawing: from one end of an axis, turning one way or the other. */
export interface Bearing {
  readonly angle: string;
  /** Where it is measured from, in degrees counter-clockwise from +x. */
  readonly from: number;
  readonly turn: 1 | -1;
}

type Start = Omit<Bearing, 'angle'>;

/** As in textbooks, an arrow shows the quadrant, and the angle is then from the horizontal. */
const ARROWS: Readonly<Record<string, Start>> = {
  '↗': { from: 0, turn: 1 },
  '↖': { from: 180, turn: -1 },
  '↙': { from: 180, turn: 1 },
  '↘': { from: 0, turn: -1 },
};
const ARROW = /[↗↖↙↘]/;
const FROM_X_AXIS = / (above|below|from) (?:the )?(\+ ?|- ?|positive |negative )?x(?:[ -]?axis)?$/i;

/** Reads `53.1° below the -x axis` and `↙ 53.1°`. Any other text is an angle from +x. */
export function bearingOf(text: string): Bearing {
  const byArrow = ARROWS[ARROW.exec(text)?.[0] ?? ''];
  if (byArrow) return { angle: text.replace(ARROW, '').trim(), ...byArrow };
  const [phrase = '', side = '', end = ''] = FROM_X_AXIS.exec(text.toLowerCase()) ?? [];
  const isLeft = /^(?:-|negative)/.test(end);
  // An angle "from" −x may turn either way.
  if (!phrase || (side === 'from' && isLeft)) return { angle: text, from: 0, turn: 1 };
  return { angle: text.slice(0, -phrase.length), from: isLeft ? 180 : 0, turn: (side === 'below') === isLeft ? 1 : -1 };
}
