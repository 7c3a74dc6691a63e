import type { Vector } from '../../../mechanics/numerics/plane.js';
import type { CoupleLoad } from '../../../mechanics/structure/layout/types.js';
import { message } from '../../../messages/message.js';
import { MOMENT } from '../../../quantities/dimension.js';
import { drawCouple } from '../../annotations/forces.js';
import { each, type Varied } from '../../givens/varied.js';
import { between, centerOf, least } from '../../page/geometry.js';
import { COLOURS } from '../../page/inks.js';
import { extentOfShape } from '../bodies/shapes.js';
import { placeOf, radiusOf, type Stage } from '../stage.js';
import { writeSize } from './sizes.js';

/** On the face of a wheel that is large and clear, and otherwise round it. */
const arrowRadius = (wheel: number, isClear: boolean): number =>
  isClear && wheel > 42 ? Math.max(25, 0.42 * wheel) : wheel + 13;

/** Where a couple on a body or a pulley is drawn: the centre of its arrow, and the radius. */
export function seatOfCouple(stage: Stage, on: string): { center: Vector; radius: number } {
  const { layout, shapes } = stage;
  const shape = shapes.get(on);
  const wheels = layout.pulleys.filter(({ name, fixedTo }) => (shape ? fixedTo === on : name === on));
  const wheel = !shape || extentOfShape(shape).length === 0 ? least(wheels, ({ radius }) => -radius) : undefined;
  if (wheel)
    return { center: placeOf(stage, wheel.at), radius: arrowRadius(radiusOf(stage, wheel), wheels.length === 1) };
  if (shape?.kind === 'round') return { center: shape.center, radius: arrowRadius(shape.radius, true) };
  if (shape?.kind !== 'bars') return { center: centerOf(shape ? extentOfShape(shape) : []), radius: 22 };
  const points = [...layout.points.values()].map((point) => placeOf(stage, point));
  const spots = shape.bars.flatMap((bar) => [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => between(...bar, share)));
  const crowding = (spot: Vector): number =>
    -Math.min(50, ...points.map((point) => Math.hypot(point.x - spot.x, point.y - spot.y)));
  return { center: least(spots, crowding) ?? { x: 0, y: 0 }, radius: 22 };
}

export function drawCoupleLoad(stage: Stage, load: Varied<CoupleLoad>): void {
  const { on, formula } = load.actual;
  const { text, sense } = writeSize(
    stage,
    each(load, ({ size }) => size),
    formula,
    MOMENT,
  );
  if (sense === 0) return;
  const { center, radius } = seatOfCouple(stage, on);
  drawCouple(stage.sheet, center, radius, sense, text, COLOURS.load);
  stage.sheet.say('figure.couple', {
    size: text,
    on,
    sense: message(sense > 0 ? 'figure.counterClockwise' : 'figure.clockwise'),
  });
}
