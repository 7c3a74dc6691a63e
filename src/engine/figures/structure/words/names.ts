import { nameTex } from '../../../expressions/tex.js';
import { dot, FULL_TURN, heading, type Vector } from '../../../mechanics/numerics/plane.js';
import { steps, sum } from '../../../mechanics/numerics/sums.js';
import type { Point } from '../../../mechanics/structure/layout/types.js';
import { hides } from '../../drawing.js';
import { DOWN, least, meanOf, towards, unit, UP } from '../../page/geometry.js';
import { labelBeside, lettering, type Lettering } from '../../page/marks.js';
import type { Option } from '../../page/sheet.js';
import { extentOfShape } from '../bodies/shapes.js';
import { placesInBlock } from '../loads/weights.js';
import { linesAt, placeOf, radiusOf, type Stage } from '../stage.js';

/** Extension lines run level and upright from a point, so its name keeps to a corner. */
const CORNERS = [
  [-1, 1],
  [1, 1],
  [-1, -1],
  [1, -1],
].map(([x = 0, y = 0]) => unit({ x, y }));

/** With more points than this, each name tries only a few places, to keep the work in bounds. */
const MOST_SEARCHED = 180;

/** `P1` is P with a subscript; a word stays a word. */
export const pointLabel = (name: string): string =>
  /^[A-Za-z]\d*$/.test(name) ? `$${nameTex(name)}$` : /^[A-Z]{2}$/.test(name) ? `$${name}$` : name;

/** Joints are always named. The end of a rope, a lone block or a corner is named only if the student is told of it. */
export function isNamed(stage: Stage, name: string): boolean {
  const { layout, roles, blocks, shapes, givens } = stage;
  if (hides(stage, 'names', name)) return false;
  const { statement, answers } = givens.instance.form;
  const words = JSON.stringify([statement, answers.map(({ label }) => label)]).replace(
    /\{\{.*?\}\}|(?<=["}.] ?)A (?=[a-z{])/g,
    ' ',
  );
  if (words.split(/[^\p{L}\d]+/u).includes(name)) return true;
  if (roles.isBlock(name)) return blocks.size > 1;
  if (roles.isFixedDrum(name)) return layout.pulleys.length > 1;
  if (layout.contacts.some(({ on, at }) => at[0].name === name && shapes.get(on.name)?.kind === 'bars')) return true;
  if (roles.bodiesAt(name).some((body) => roles.isYoke(body))) return roles.hasPulley(name);
  return (
    roles.isRigid(name) ||
    roles.isParticle(name) ||
    roles.hasPulley(name) ||
    (roles.isJoint(name) && (!roles.isLoose(name) || roles.isSupported(name)))
  );
}

/** Near the axle of a large wheel, or else just off a rim. */
function placesOnWheel(stage: Stage, words: Lettering, point: Point, rims: readonly number[]): Option[] {
  const gaps = [
    { gap: 9, cost: Math.max(...rims) > 34 ? 0 : 30 },
    ...rims.flatMap((rim) => [3, 8].map((more) => ({ gap: rim + more, cost: 0.8 * Math.max(0, rim - 30) + more }))),
  ];
  return steps(0, FULL_TURN, 16).flatMap((angle) =>
    gaps.map(({ gap, cost }) => ({ marks: [labelBeside(words, placeOf(stage, point), heading(angle), gap)], cost })),
  );
}

/** `pulleys` are those that are drawn. */
export function namePoint(stage: Stage, point: Point, middle: Vector, pulleys = stage.layout.pulleys): void {
  const { sheet, roles, blocks } = stage;
  const [at, words, block] = [placeOf(stage, point), lettering(pointLabel(point.name)), blocks.get(point.name)];
  const rims = pulleys.filter((pulley) => pulley.at === point).map((pulley) => radiusOf(stage, pulley));
  if (rims.length > 0) return sheet.label(words, at, {}, placesOnWheel(stage, words, point, rims));
  if (block && !roles.isRigid(point.name)) return sheet.label(words, at, {}, placesInBlock(words, block, 11));
  const leaving = linesAt(stage, point);
  const toward = least(
    CORNERS,
    (corner) =>
      sum(leaving, (line) => Math.max(0, dot(line, corner)) ** 3) -
      0.3 * dot(corner, towards(middle, at)) -
      0.1 * corner.y,
  );
  if (stage.layout.points.size <= MOST_SEARCHED) return sheet.label(words, at, { toward, gap: 7 });
  const ways = [toward ?? UP, UP, DOWN, ...CORNERS];
  sheet.choose(ways.map((way, order) => ({ marks: [labelBeside(words, at, way, 9)], cost: 10 * order })));
}

export function namePoints(stage: Stage): void {
  for (const [name, shape] of stage.shapes) {
    // A body that has a letter for a name is called by it.
    if (!/^[A-Z]\d?$/.test(name) || stage.layout.points.has(name) || shape.kind === 'bars' || hides(stage, 'names'))
      continue;
    const corners = extentOfShape(shape);
    stage.sheet.label(lettering(pointLabel(name)), meanOf(corners), { toward: UP, gap: 16 });
  }
  const points = [...stage.layout.points.values()];
  const middle = meanOf(points.map((point) => placeOf(stage, point)));
  for (const point of points) if (isNamed(stage, point.name)) namePoint(stage, point, middle);
}
