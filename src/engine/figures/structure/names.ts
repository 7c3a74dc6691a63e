import { nameTex } from '../../expressions/tex.js';
import { dot, type Vector } from '../../mechanics/numerics/plane.js';
import { sum } from '../../mechanics/numerics/sums.js';
import type { Point } from '../../mechanics/structure/layout/types.js';
import { hides } from '../drawing.js';
import { between, least, meanOf, towards, unit, UP } from '../page/geometry.js';
import { labelAt, lettering } from '../page/marks.js';
import { placeOf, wheelAt, type Stage } from './stage.js';
import { linesAt } from './supports.js';
import { extentOfShape } from './shapes.js';

/** Extension lines run level and upright from a point, so its name keeps to a corner. */
const CORNERS = [
  [-1, 1],
  [1, 1],
  [-1, -1],
  [1, -1],
].map(([x = 0, y = 0]) => unit({ x, y }));

/** `P1` is P with a subscript; a word stays a word. */
export const pointLabel = (name: string): string =>
  /^[A-Za-z]\d*$/.test(name) ? `$${nameTex(name)}$` : /^[A-Z]{2}$/.test(name) ? `$${name}$` : name;

/** Joints are always named. The end of a rope, a lone block or a corner is named only if the student is told of it. */
function isNamed(stage: Stage, name: string): boolean {
  const { roles, blocks, givens } = stage;
  if (hides(stage, 'names', name)) return false;
  const { statement, answers } = givens.instance.form;
  const words = JSON.stringify([statement, answers.map(({ label }) => label)]).replace(
    /\{\{.*?\}\}|(?<=["}.] ?)A (?=[a-z{])/g,
    ' ',
  );
  if (words.split(/[^\p{L}\d]+/u).includes(name)) return true;
  if (roles.isBlock(name)) return blocks.size > 1;
  if (roles.bodiesAt(name).some((body) => roles.isYoke(body))) return roles.hasPulley(name);
  return (
    roles.isRigid(name) ||
    roles.hasPulley(name) ||
    (roles.isJoint(name) && (!roles.isLoose(name) || roles.isSupported(name)))
  );
}

export function namePoint(stage: Stage, point: Point, middle: Vector): void {
  const [at, words, block] = [placeOf(stage, point), lettering(pointLabel(point.name)), stage.blocks.get(point.name)];
  if (block) {
    const spots = [
      { x: at.x, y: at.y + 11 },
      at,
      ...block.corners.flatMap((corner) => [0.45, 0.65].map((share) => between(at, corner, share))),
    ];
    return stage.sheet.label(
      words,
      at,
      { toward: UP },
      spots.map((spot, order) => ({ marks: [labelAt(words, spot)], cost: order })),
    );
  }
  const leaving = linesAt(stage, point.name, at);
  const toward = least(
    CORNERS,
    (corner) =>
      sum(leaving, (line) => Math.max(0, dot(line, corner)) ** 3) -
      0.3 * dot(corner, towards(middle, at)) -
      0.1 * corner.y,
  );
  const wheel = wheelAt(stage, point.name);
  stage.sheet.label(words, at, { toward, gap: wheel > 34 ? 9 : wheel + (wheel > 0 ? 3 : 7) });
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
