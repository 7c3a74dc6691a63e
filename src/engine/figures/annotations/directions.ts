import { distance, withinTurn, type Vector } from '../../mechanics/numerics/plane.js';
import { message, type Message } from '../../messages/message.js';
import { hides, type Context } from '../drawing.js';
import type { Given, Givens } from '../givens/givens.js';
import { constant, each, isClose, varied, type Varied } from '../givens/varied.js';
import { bearing, isOblique, least, opposite, RIGHT, turnBetween, type Segment } from '../page/geometry.js';
import { plainText } from '../text/runs.js';
import { markAngle, markSlope, wholeSlope, type Corner, type Slope } from './angles.js';

/** How a direction is best told. */
export interface Inclined {
  readonly reference: 'horizontal' | 'vertical' | 'polar' | 'surface';
  /** The direction that the angle is measured from, and the signed angle from it. */
  readonly from: Vector;
  readonly sweep: number;
  /** Whether the angle is the same in every variant, as one that the author wrote is. */
  readonly isSteady: boolean;
  readonly given: Given;
  /** Where whole numbers tell it better than any angle. */
  readonly slope?: Slope;
}

export interface Setting {
  /** Whether it is a line, whose angle may be marked at either end, and not an arrow or a ray. */
  readonly isLine?: boolean;
  /** Whether it is the face of something solid, whose angle may lie beyond its end. */
  readonly isSurface?: boolean;
  /** A sloping surface that the angle may be measured from. */
  readonly surface?: Varied<Vector>;
  /** Half the thickness of the line. */
  readonly clearance?: number;
}

const RANKS: Readonly<Record<Given['kind'], number>> = { unknown: 0, parameter: 1, round: 2, ragged: 4, secret: 5 };

export function inclinationOf(direction: Varied<Vector>, givens: Givens, surface?: Varied<Vector>): Inclined {
  const { x, y } = direction.actual;
  const measured = (reference: Inclined['reference'], from: Varied<Vector>): Inclined => {
    const turn = varied((reading) => turnBetween(from[reading], direction[reading]));
    const sweep = reference === 'polar' ? each(turn, withinTurn) : turn;
    const isSteady = isClose(sweep.actual, sweep.nudged);
    return { reference, from: from.actual, sweep: sweep.actual, isSteady, given: givens.angle(each(sweep, Math.abs)) };
  };
  const horizontal = measured('horizontal', constant({ x: x < 0 ? -1 : 1, y: 0 }));
  const isBackward = surface && Math.abs(turnBetween(surface.actual, direction.actual)) > Math.PI / 2;
  const ways = [
    horizontal,
    measured('vertical', constant({ x: 0, y: y < 0 ? -1 : 1 })),
    ...(surface ? [measured('surface', isBackward ? each(surface, opposite) : surface)] : []),
    measured('polar', constant(RIGHT)),
  ];
  // A line that runs along the slope needs no angle of its own.
  const rankOf = ({ given, sweep, isSteady }: Inclined): number =>
    Math.abs(sweep) < 1e-9 ? -1 : RANKS[given.kind] + (isSteady ? 0 : 0.5);
  const best = least(ways, rankOf) ?? horizontal;
  const isWhole = best.given.kind === 'ragged' && isClose(bearing(direction.actual), bearing(direction.moved));
  return isWhole ? { ...best, slope: wholeSlope(direction.actual) } : best;
}

/** Whether an angle or a slope tells a direction exactly. */
export const isPlain = ({ given, slope }: Inclined): boolean => RANKS[given.kind] <= RANKS.round || slope !== undefined;

/** Shows the direction of a segment on the page, unless the eye can tell it. */
export function markDirection(
  context: Context,
  direction: Varied<Vector>,
  [start, end]: Segment,
  setting: Setting = {},
): void {
  const { sheet, givens } = context;
  if (!isOblique(direction.actual)) return;
  const { from, sweep, given, slope, reference } = inclinationOf(direction, givens, setting.surface);
  if (given.kind === 'secret' || given.isHidden || hides(context, 'dimensions') || Math.abs(sweep) < 1e-9) return;
  if (slope) return markSlope(sheet, start, end, slope, setting.clearance);
  const reach = setting.isSurface ? Infinity : distance(start, end) - 6;
  const corners: Corner[] = [{ vertex: start, from, sweep, reach }];
  if (setting.isLine && reference !== 'polar') corners.push({ vertex: end, from: opposite(from), sweep, reach });
  markAngle(sheet, corners, givens.use(given));
}

/** `up and to the left`, and so on. */
export function wayOf({ x, y }: Vector): Message {
  if (!isOblique({ x, y })) {
    if (Math.abs(x) > Math.abs(y)) return message(x > 0 ? 'figure.right' : 'figure.left');
    return message(y > 0 ? 'figure.up' : 'figure.down');
  }
  if (y > 0) return message(x > 0 ? 'figure.upRight' : 'figure.upLeft');
  return message(x > 0 ? 'figure.downRight' : 'figure.downLeft');
}

export function directionInWords(direction: Varied<Vector>, givens: Givens, surface?: Varied<Vector>): Message {
  const way = wayOf(direction.actual);
  if (!isOblique(direction.actual)) return way;
  const { reference, given, slope, sweep } = inclinationOf(direction, givens, surface);
  if (Math.abs(sweep) < 1e-9) return message('figure.alongSurface', { way });
  if (slope) return message('figure.sloping', { way, ...slope });
  return given.kind === 'secret' ? way : message(`figure.from.${reference}`, { way, angle: plainText(given.text) });
}
