import { BARE } from '../../expressions/types.js';
import type { Vector } from '../../mechanics/numerics/plane.js';
import type { Layout, Point, Pulley } from '../../mechanics/structure/layout/types.js';
import type { StructureSolution } from '../../mechanics/structure/solution.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import { solutionsLike, type Context, type Drawing } from '../drawing.js';
import { nudgeOf } from '../givens/instances.js';
import { each, varied, type Varied } from '../givens/varied.js';
import { fitView, leastGap, type View } from '../page/view.js';
import { stackBlocks, type Block } from './blocks.js';
import { Roles } from './roles.js';
import { extentOfShape, outlineShape, shapeOf, shapeOnPage, type Shape } from './shapes.js';

/** A structure, fitted to the page and with a shape for every body. */
export interface Stage extends Drawing {
  readonly layouts: Varied<Layout>;
  readonly layout: Layout;
  readonly roles: Roles;
  /** On the page. */
  readonly shapes: ReadonlyMap<string, Shape>;
  readonly blocks: ReadonlyMap<string, Block>;
  /** Points that are drawn a little away from their true place, so that blocks touch and small pulleys show. */
  readonly shifted: Map<string, Vector>;
}

const ROOM = { width: 420, height: 270 };
const SMALL_ROOM = { width: 260, height: 190 };
/** Where in its bounds a `search` name is drawn: the same in every variant, and off centre, where other points are. */
const NEUTRAL_SHARE = 0.382;
const SMALLEST_PULLEY = 12;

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

function viewOf(layout: Layout, shapes: readonly Shape[], roles: Roles): View {
  const wheels = layout.pulleys.map(({ at, radius }): Shape => ({ kind: 'round', center: at, radius }));
  const extent = [...layout.points.values(), ...[...shapes, ...wheels].flatMap(extentOfShape)];
  const rigid = [...layout.points.values()].filter(({ name }) => roles.isRigid(name));
  const isOneLump =
    layout.members.length + layout.cables.length === 0 && shapes.length === 1 && shapes[0]?.kind !== 'bars';
  const length = Math.min(leastGap(rigid.map(({ x }) => x)), 2 * leastGap(rigid.map(({ y }) => y)));
  const radius = Math.min(...layout.pulleys.map((pulley) => pulley.radius || Infinity));
  if (isOneLump) return fitView(extent, { room: SMALL_ROOM });
  return fitView(extent, { room: ROOM, detail: { length: Math.min(length, 2.6 * radius), pixels: 62 } });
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
  const view = refit?.(inModel) ?? viewOf(layout, [...inModel.values(), ...ownBlocks.map(([, shape]) => shape)], roles);
  const blocks = new Map(stackBlocks(layout, view));
  for (const [name, shape] of ownBlocks) {
    const point = layout.points.get(name);
    if (point) blocks.set(name, { center: view.at(point), corners: extentOfShape(shape).map(view.at) });
  }
  return {
    ...context,
    view,
    points: each(layouts, ({ points }) => points),
    layouts,
    layout,
    roles,
    shapes: new Map([...inModel].map(([name, shape]) => [name, shapeOnPage(shape, view)])),
    blocks,
    shifted: new Map([...blocks].flatMap(([name, { center }]) => (roles.isRigid(name) ? [] : [[name, center]]))),
  };
}

export const placeOf = ({ shifted, view }: Stage, point: Point): Vector => shifted.get(point.name) ?? view.at(point);

export const radiusOf = ({ view }: Stage, { radius }: Pulley): number =>
  radius > 0 ? Math.max(5, radius * view.scale) : SMALLEST_PULLEY;

/** The radius of the largest pulley at a point, or 0. */
export function wheelAt(stage: Stage, name: string): number {
  return Math.max(0, ...stage.layout.pulleys.map((pulley) => (pulley.at.name === name ? radiusOf(stage, pulley) : 0)));
}
