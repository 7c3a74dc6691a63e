import { BARE } from '../../expressions/types.js';
import { distance, type Vector } from '../../mechanics/numerics/plane.js';
import type { Layout, Point, Pulley } from '../../mechanics/structure/layout/types.js';
import type { StructureSolution } from '../../mechanics/structure/solution.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import { solutionsLike, type Context, type Drawing } from '../drawing.js';
import { nudgeOf } from '../givens/instances.js';
import { each, varied, type Varied } from '../givens/varied.js';
import { distanceToSegment, towards } from '../page/geometry.js';
import { convexHull } from '../page/polygons.js';
import type { View } from '../page/view.js';
import { HALF_BEAM, stackBlocks, type Block } from './bodies/blocks.js';
import { extentOfShape, outlineShape, shapeOf, shapeOnPage, type Shape } from './bodies/shapes.js';
import { facesOf, Roles } from './roles.js';
import { viewOf } from './scale.js';

/** A structure, fitted to the page and with a shape for every body. */
export interface Stage extends Drawing {
  readonly layouts: Varied<Layout>;
  readonly layout: Layout;
  readonly roles: Roles;
  /** On the page. */
  readonly shapes: Map<string, Shape>;
  readonly blocks: ReadonlyMap<string, Block>;
  /** The convex outline of the members, on the page. */
  readonly hull: readonly Vector[];
  /** Points that are drawn a little away from their true place, so that blocks touch and small pulleys show. */
  readonly shifted: Map<string, Vector>;
}

/** Where in its bounds a `search` name is drawn: the same in every variant, and off centre, where other points are. */
const NEUTRAL_SHARE = 0.382;
const SMALLEST_PULLEY = 14;
/** A drum whose radius has a lever arm stays to scale for as long as it can be seen. */
const SMALLEST_DRUM = 6;

/** The layout as a student sees it. A `search` name has a value that says nothing of the answer. */
export function layoutsOf(context: Context, solution: StructureSolution): Varied<Layout> {
  const solutions = solutionsLike(context, solution);
  const { search, definition } = solution;
  if (!search) return each(solutions, ({ layout }) => layout);
  const { min, max } = search.bounds;
  const neutral = min + NEUTRAL_SHARE * (max - min);
  const actual = attempt(() => solution.layoutAt(neutral)) instanceof Refusal ? search.soundValue() : neutral;
  const near = actual + nudgeOf(101) * (max - min);
  const value = { actual, nudged: near, moved: near };
  context.givens.addUnknown({ name: search.name, value, type: definition.freeTypes.get(search.name) ?? BARE });
  return varied((reading) => {
    const layout = attempt(() => solutions[reading].layoutAt(value[reading]));
    return layout instanceof Refusal ? solution.layoutAt(actual) : layout;
  });
}

/** `refit` may choose another view, given the shapes in the model's own coordinates. */
export function stageOf(
  context: Context,
  layouts: Varied<Layout>,
  refit?: (shapes: ReadonlyMap<string, Shape>) => View,
): Stage {
  const layout = layouts.actual;
  const roles = new Roles(layout);
  const outlines = new Map(Object.entries(context.options.actual.outlines ?? {}));
  const inModel = new Map(layout.bodies.map((body) => [body.name, shapeOf(layout, body, outlines.get(body.name))]));
  const ownBlocks = [...outlines].flatMap(([name, outline]) =>
    Array.isArray(outline) && roles.isBlock(name) ? [[name, outlineShape(layout, name, outline)] as const] : [],
  );
  const view = refit?.(inModel) ?? viewOf(layout, [...inModel.values(), ...ownBlocks.map(([, shape]) => shape)]);
  const isBar = (body: string): boolean => inModel.get(body)?.kind === 'bars';
  const blocks = new Map(stackBlocks(layout, view, (name) => wheelAt({ layout, view }, name), isBar));
  for (const [name, shape] of ownBlocks) {
    const point = layout.points.get(name);
    if (point) blocks.set(name, { center: view.at(point), corners: extentOfShape(shape).map(view.at) });
  }
  const onPage = (name: string, shape: Shape): Shape => {
    const others = facesOf(layout, { kind: 'body', name }).flatMap(({ other }) => other ?? []);
    return shapeOnPage(shape, view, others.length > 0 && others.every((other) => isBar(other.name)) ? HALF_BEAM : 0);
  };
  return {
    ...context,
    view,
    points: each(layouts, ({ points }) => points),
    layouts,
    layout,
    roles,
    shapes: new Map([...inModel].map(([name, shape]) => [name, onPage(name, shape)])),
    blocks,
    hull: convexHull(layout.members.flatMap(({ from, to }) => [view.at(from), view.at(to)])),
    shifted: new Map([...blocks].flatMap(([name, { center }]) => (roles.isRigid(name) ? [] : [[name, center]]))),
  };
}

export const placeOf = ({ shifted, view }: Stage, point: Point): Vector => shifted.get(point.name) ?? view.at(point);

export const radiusOf = ({ view }: Pick<Stage, 'view'>, { radius, mount }: Pulley): number =>
  Math.max(radius > 0 && mount === 'body' ? SMALLEST_DRUM : SMALLEST_PULLEY, radius * view.scale);

/** The radius of the largest pulley at a point, or 0. */
export function wheelAt(stage: Pick<Stage, 'layout' | 'view'>, name: string): number {
  return Math.max(0, ...stage.layout.pulleys.map((pulley) => (pulley.at.name === name ? radiusOf(stage, pulley) : 0)));
}

/** The directions in which bars, members and cables leave a point. */
export function linesAt(stage: Stage, point: Point): Vector[] {
  const { roles, shapes } = stage;
  const at = placeOf(stage, point);
  const ofBodies = roles.bodiesAt(point.name).flatMap(({ name }) => {
    const shape = shapes.get(name);
    if (!shape || shape.kind === 'round') return [];
    const ends =
      shape.kind === 'bars' ? shape.bars.filter((bar) => distanceToSegment(at, bar) < 1).flat() : shape.corners;
    return ends.filter((end) => distance(end, at) > 1).map((end) => towards(at, end));
  });
  return [...roles.membersAt(point.name), ...roles.runsAt(point.name), ...ofBodies];
}
