import { depthAt, isDrawn, materialEdges, slackOf } from '../area/boundary.js';
import { FULL_TURN, heading, plus, times } from '../numerics/plane.js';
import { ACROSS, advance, cross3, distance3, dot3, minus3, norm3, unit3, type Vector3 } from '../numerics/space.js';
import { steps } from '../numerics/sums.js';
import type { Extruded, SolidForm, Turned } from './form.js';

/** How far inside a surface its points are taken, as a share of the part's size. Anything shallower is a touch. */
const INSET = 1e-4;

/** Unequal at the two ends, so that no point falls exactly on a seam half-way along. */
const inset = (from: number, to: number, count: number): number[] =>
  steps(from + INSET * (to - from), to - 1.37 * INSET * (to - from), count);

export function contains(form: SolidForm, point: Vector3): boolean {
  if (form.kind === 'particle') return distance3(form.at, point) === 0;
  if (form.kind === 'rod') {
    const length = distance3(form.from, form.to);
    return distance3(form.from, point) + distance3(point, form.to) - length <= 1e-12 * length;
  }
  if (form.kind === 'turned') {
    const arm = minus3(point, form.origin);
    const along = dot3(arm, form.axis);
    if (along < form.from || along >= form.to) return false;
    const radius = norm3(advance(arm, form.axis, -along));
    return radius < form.outer(along) && radius >= form.inner(along);
  }
  const [along, [u, v]] = [point[form.axis], ACROSS[form.axis]];
  const isWithin = along === form.from || (along > form.from && along < form.to);
  return isWithin && depthAt({ x: point[u], y: point[v] }, form.section.parts.filter(isDrawn)) > 0;
}

/** Points just inside a part's surface: if it pokes out of another part, or into one, some of these do. */
export function skinOf(form: SolidForm): Vector3[] {
  if (form.kind === 'particle') return [form.at];
  if (form.kind === 'rod') return inset(0, 1, 15).map((t) => advance(form.from, minus3(form.to, form.from), t));
  return form.kind === 'turned' ? turnedSkin(form) : extrudedSkin(form);
}

/** A hair off the axes, so that no point falls exactly on the seam between two other parts. */
const SPOKES = steps(0, FULL_TURN, 24)
  .slice(1)
  .map((angle) => heading(angle + 1e-4));

function turnedSkin({ origin, axis, from, to, outer, inner }: Turned): Vector3[] {
  const u = unit3(cross3(axis, Math.abs(axis.x) < 0.7 ? { x: 1, y: 0, z: 0 } : { x: 0, y: 1, z: 0 }));
  const v = cross3(axis, u);
  const ring = (along: number, radius: number): Vector3[] =>
    SPOKES.map(({ x, y }) => advance(advance(advance(origin, axis, along), u, radius * x), v, radius * y));
  return inset(from, to, 12).flatMap((along) => {
    const [least, most] = [inner(along), outer(along)];
    if (most <= least) return [];
    return inset(least, most, 1)
      .slice(least > 0 ? 0 : 1)
      .flatMap((radius) => ring(along, radius));
  });
}

function extrudedSkin({ section, from, to, place }: Extruded): Vector3[] {
  const drawn = section.parts.filter(isDrawn);
  const gap = Math.min(...drawn.map((part) => slackOf(part, INSET)));
  const rim = materialEdges(drawn).flatMap((stretch) =>
    inset(stretch.from, stretch.to, Math.min(24, 5 * stretch.edge.chords)).map((t) => stretch.edge.at(t)),
  );
  const inside = rim.flatMap((point) => {
    const nearby = [0.5, 2.1, 3.7, 5.3].map((angle) => plus(point, times(heading(angle), gap)));
    return nearby.find((near) => depthAt(near, drawn) > 0) ?? [];
  });
  return (from === to ? [from] : inset(from, to, 3)).flatMap((along) => inside.map((point) => place(point, along)));
}
