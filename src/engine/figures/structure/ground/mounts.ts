import { distance, dot, plus, type Vector } from '../../../mechanics/numerics/plane.js';
import { pairs } from '../../../mechanics/numerics/sums.js';
import type { Point } from '../../../mechanics/structure/layout/types.js';
import { areParallel, step, unit } from '../../page/geometry.js';
import { centreOf } from '../roles.js';
import { placeOf, wheelAt, type Stage } from '../stage.js';
import { crossingOf, heightOver, placeOn, pointOn, reachTo, type Surface } from './surfaces.js';

/** The place on a ramp or a table to which a pulley or a cable's end is fixed. */
export interface Mount {
  readonly foot: Vector;
  /** Whether it stands on the surface, or juts out from its brink. */
  readonly isStanding: boolean;
}

/** Higher above a surface than this, a support has its own wall or ceiling. */
const TALLEST_POST = 130;
/** From a hanging cable to the side of a table, so that the weight clears it. */
const HANGING_ROOM = 44;

/** The fixed points to which cables run, along a surface, from what lies on it. */
function anchorsOf({ layout, roles }: Stage, { carries, tangent }: Surface): Point[] {
  const isCarried = ({ name }: Point): boolean =>
    carries.some((side) => side.name === name || roles.bodiesAt(name).some((body) => body.name === side.name));
  const isAnchor = ({ name }: Point): boolean =>
    !roles.isRigid(name) && (roles.isSupported(name) || roles.isFixedDrum(name));
  return layout.cables.flatMap(({ stops, runs }) =>
    pairs(stops.map(centreOf)).flatMap((ends, index) =>
      areParallel(runs[index]?.direction ?? tangent, tangent) && ends.some(isCarried) ? ends.filter(isAnchor) : [],
    ),
  );
}

/** Runs a surface on to an anchor. Returns where the anchor is then fixed, if the surface gets there. */
function runTo(stage: Stage, surface: Surface, anchor: Point): Mount | undefined {
  const { tangent, normal, touched } = surface;
  const [at, wheel] = [placeOf(stage, anchor), wheelAt(stage, anchor.name)];
  const [place, height] = [placeOn(surface, at), heightOver(surface, at)];
  const [end, sense] = place > touched[1] ? ([1, 1] as const) : ([0, -1] as const);
  if (height > TALLEST_POST + wheel || surface.brinks[end]) return undefined;
  const dips = stage.roles.runsAt(anchor.name).some((run) => dot(run, normal) < -1e-6);
  if (!dips && height > wheel + 6) {
    reachTo(surface, place + sense * (Math.max(wheel, 12) + 16));
    return { foot: pointOn(surface, place), isStanding: true };
  }
  const ahead = sense * Math.sign(tangent.x);
  const underRim = (at.x + ahead * (wheel - HANGING_ROOM) - surface.origin.x) / tangent.x;
  const brink = sense * Math.min(sense * place - wheel - 14, sense * underRim);
  if (wheel === 0 || sense * (brink - touched[end]) < 8) return undefined;
  [surface.ends[end], surface.brinks[end]] = [brink, 'edge'];
  return { foot: step(pointOn(surface, brink - sense * 13), normal, -13), isStanding: false };
}

/** Two surfaces that end at one pulley meet in a ridge under it. */
function meetInRidge(a: Surface, b: Surface, pulley: Vector): Mount | undefined {
  if (areParallel(a.tangent, b.tangent) || distance(crossingOf(a, b), pulley) > TALLEST_POST) return undefined;
  const ridge = crossingOf(a, b);
  for (const own of [a, b]) {
    const end = placeOn(own, ridge) > own.touched[1] ? 1 : 0;
    [own.ends[end], own.brinks[end]] = [placeOn(own, ridge), own === a ? b : a];
  }
  return { foot: step(ridge, unit(plus(a.normal, b.normal)), -26), isStanding: false };
}

/** Runs each floor and ramp on to the pulleys and anchors of the cables that lie along it. */
export function mountOnSurfaces(stage: Stage, surfaces: readonly Surface[]): Map<string, Mount> {
  const mounts = new Map<string, Mount>();
  const carriers = new Map<string, Surface>();
  for (const surface of surfaces.filter(({ normal }) => normal.y > 0.2)) {
    for (const anchor of new Set(anchorsOf(stage, surface))) {
      const other = carriers.get(anchor.name);
      const mount = (other && meetInRidge(other, surface, placeOf(stage, anchor))) ?? runTo(stage, surface, anchor);
      if (mount) mounts.set(anchor.name, mount);
      carriers.set(anchor.name, surface);
    }
  }
  return mounts;
}
