import type { Vector } from '../../../mechanics/numerics/plane.js';
import type { Layout, Pulley } from '../../../mechanics/structure/layout/types.js';
import { barMarks } from '../../page/bars.js';
import { frameAt, unit } from '../../page/geometry.js';
import { COLOURS, DOT, filled, GUIDE, type Ink } from '../../page/inks.js';
import { circle, lines, polygon, type Mark } from '../../page/marks.js';
import { placeOf, radiusOf, type Stage } from '../stage.js';
import { HALF_BEAM } from './blocks.js';
import type { Shape } from './shapes.js';

export const MEMBER_WIDTH = 7;
const FILLS = [COLOURS.wood, COLOURS.clay, COLOURS.area];
const PIN: Ink = { ...filled(COLOURS.paper, 'pin', 1.1), opaque: true };

export const pinMark = (at: Vector): Mark => circle(at, 3, PIN);

function shapeMarks(shape: Shape, fill: string): Mark[] {
  if (shape.kind === 'bars') return barMarks(shape.bars, 2 * HALF_BEAM - 1, fill, 'bar');
  if (shape.kind === 'round') return [circle(shape.center, shape.radius, filled(fill, 'body', 1.4))];
  const wheels = (shape.wheels ?? []).flatMap(({ center, radius }) => [
    circle(center, radius, filled(COLOURS.thin, 'wheel')),
    circle(center, 0.55 * radius, filled(COLOURS.metal, 'wheel', 0.8)),
  ]);
  return [polygon(shape.corners, filled(fill, 'body', 1.4)), ...wheels];
}

function pulleyMarks(stage: Stage, pulley: Pulley): Mark[] {
  const [center, radius] = [placeOf(stage, pulley.at), radiusOf(stage, pulley)];
  if (pulley.mount === 'ground') {
    const at = frameAt(center, unit({ x: 1, y: 1 }));
    const offsets = Array.from({ length: Math.floor(radius / 3) }, (_, index) => 6 * index + 3 - radius);
    const hatching = offsets.map((v) => [-1, 1].map((sense) => at(sense * Math.sqrt(radius ** 2 - v ** 2), v)));
    return [circle(center, radius, filled(COLOURS.ground, 'wheel')), lines(hatching, { ...GUIDE, layer: 'wheel' })];
  }
  const rim =
    radius > 16 && pulley.mount === 'free'
      ? [circle(center, radius - Math.min(6, 0.25 * radius), { ...GUIDE, layer: 'wheel' })]
      : [];
  return [circle(center, radius, filled(pulley.mount === 'body' ? COLOURS.wood : COLOURS.metal, 'wheel')), ...rim];
}

/** Some or all of a structure. */
export type Parts = Pick<Layout, 'members' | 'bodies' | 'pulleys' | 'points'>;

/** Draws the bodies, blocks, members, pulleys and pins. */
export function drawParts(stage: Stage, { members, bodies, pulleys, points }: Parts): void {
  const { sheet, shapes, blocks, roles, layout } = stage;
  const fillOf = (index: number): string => FILLS[index % FILLS.length] ?? COLOURS.wood;
  for (const body of bodies) {
    const shape = shapes.get(body.name);
    if (shape)
      sheet.draw(...shapeMarks(shape, roles.isYoke(body) ? COLOURS.steel : fillOf(layout.bodies.indexOf(body))));
  }
  [...blocks].forEach(([name, { corners }], index) => {
    if (points.has(name)) sheet.draw(polygon(corners, filled(fillOf(layout.bodies.length + index), 'body', 1.4)));
  });
  for (const { from, to } of members)
    sheet.draw(...barMarks([[placeOf(stage, from), placeOf(stage, to)]], MEMBER_WIDTH, COLOURS.steel, 'bar'));
  // The smaller drum of a stepped pair is in front.
  for (const pulley of pulleys.toSorted((a, b) => b.radius - a.radius)) sheet.draw(...pulleyMarks(stage, pulley));
  for (const point of points.values()) sheet.draw(...pointMarks(stage, point.name, placeOf(stage, point)));
}

function pointMarks({ roles, layout }: Stage, name: string, at: Vector): Mark[] {
  const isClamped = layout.supports.some((support) => support.clamps !== undefined && support.at.name === name);
  const isBareBlock = roles.isBlock(name) && !roles.hasPulley(name) && roles.membersAt(name).length === 0;
  if (isClamped || roles.isFixedDrum(name) || isBareBlock || (roles.isLoose(name) && !roles.isSupported(name)))
    return [];
  if (roles.isJoint(name) || roles.isParticle(name)) return [pinMark(at)];
  return roles.isRigid(name) ? [circle(at, 2.4, DOT)] : [];
}
