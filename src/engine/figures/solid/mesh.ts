import { isDrawn } from '../../mechanics/area/boundary.js';
import { FULL_TURN, type Vector } from '../../mechanics/numerics/plane.js';
import {
  advance,
  cross3,
  dot3,
  inPlane,
  minus3,
  norm3,
  ORIGIN3,
  unit3,
  type Vector3,
} from '../../mechanics/numerics/space.js';
import { pairs, steps } from '../../mechanics/numerics/sums.js';
import type { Extruded, Turned } from '../../mechanics/solid/form.js';
import { loopsOf } from '../area/material.js';
import { patchOf } from '../area/tabulated.js';
import { simplified } from '../page/polygons.js';

/** A flat piece of a part's surface. */
export interface Facet {
  readonly corners: readonly Vector3[];
  /** Out of the part, and of unit length; none where the facet has no area. */
  readonly normal?: Vector3;
  /** The normal of the true surface, either way round, near a point of the facet. */
  readonly smooth?: (point: Vector3) => Vector3;
}

/** A closed surface, as bands of facets between rings of points. */
export interface Mesh {
  readonly facets: readonly Facet[];
  /** Each side between two facets, with them. */
  readonly seams: readonly { readonly from: Vector3; readonly to: Vector3; readonly sides: readonly [Facet, Facet] }[];
  /** −1 for a hole in a prism's section. */
  readonly sign: number;
}

const AROUND = 60;
const ALONG = 64;

/** Newell's normal, which suits a facet of any shape. */
function facetOf(corners: readonly Vector3[]): Facet {
  const [base = ORIGIN3] = corners;
  const area = pairs(corners).reduce(
    (total, [a, b]) => advance(total, cross3(minus3(a, base), minus3(b, base)), 1),
    ORIGIN3,
  );
  return { corners, normal: norm3(area) > 0 ? unit3(area) : undefined };
}

/** Joins rings that run counter-clockwise as seen from the last. Without `caps`, the last joins the first. */
function meshOf(rings: readonly (readonly Vector3[])[], sign: number, caps?: readonly [Facet, Facet]): Mesh {
  const round = <T>(items: readonly T[], index: number): T => items.at(index % items.length) as T;
  const bands = pairs(caps ? rings : [...rings, ...rings.slice(0, 1)]).map(([low, high]) =>
    low.map((point, j) => facetOf([point, round(low, j + 1), round(high, j + 1), round(high, j)])),
  );
  const seams = rings.flatMap((ring, i) =>
    ring.flatMap((from, j) => {
      const below = caps && i === 0 ? caps[0] : round(round(bands, i - 1), j);
      const above = caps && i === rings.length - 1 ? caps[1] : round(round(bands, i), j);
      const along =
        i < bands.length
          ? [{ from, to: round(round(rings, i + 1), j), sides: [round(round(bands, i), j - 1), above] as const }]
          : [];
      return [{ from, to: round(ring, j + 1), sides: [below, above] as const }, ...along];
    }),
  );
  return { facets: [...bands.flat(), ...(caps ?? [])], seams, sign };
}

/** Two unit vectors square to an axis and to each other. They are the same for parallel axes, so flush parts match. */
export function acrossAxis(axis: Vector3): [Vector3, Vector3] {
  const first = unit3(cross3(Math.abs(axis.z) > 0.9 ? inPlane('x', 0, 0, 1) : inPlane('z', 0, 0, 1), axis));
  return [first, cross3(axis, first)];
}

export function ringOf(
  { origin, axis }: Pick<Turned, 'origin' | 'axis'>,
  along: number,
  radius: number,
  count = AROUND,
): Vector3[] {
  const [u, v] = acrossAxis(axis);
  const center = advance(origin, axis, along);
  return steps(0, FULL_TURN, count)
    .slice(1)
    .map((angle) => advance(advance(center, u, radius * Math.cos(angle)), v, radius * Math.sin(angle)));
}

/** Places along a round part, crowded towards its ends, where a pole may be. */
export const placesAlong = ({ from, to }: Turned): number[] =>
  steps(0, Math.PI / 2, ALONG).map((angle, index) =>
    index === ALONG ? to : from + (to - from) * Math.sin(angle) ** 2,
  );

/** `pixel` is the length that one pixel stands for. */
export function turnedMesh(form: Turned, pixel: number): Mesh {
  const { outer, inner } = form;
  const places = placesAlong(form);
  const profile = (radius: (along: number) => number): Vector[] =>
    simplified(
      places.map((x) => ({ x, y: Math.max(0, radius(x) || 0) })),
      0.06 * pixel,
    );
  const outline = [...profile(outer), ...profile(inner).reverse()];
  const distinct = outline.filter((point, index) => {
    const before = outline.at(index - 1) ?? point;
    return Math.hypot(point.x - before.x, point.y - before.y) > 1e-3 * pixel;
  });
  const mesh = meshOf(
    distinct.map(({ x, y }) => ringOf(form, x, y)),
    1,
  );
  const smooth = (point: Vector3): Vector3 => normalOf(form, point);
  const isCurved = ({ normal }: Facet): boolean => normal !== undefined && Math.abs(dot3(normal, form.axis)) < 1 - 1e-9;
  return { ...mesh, facets: mesh.facets.map((facet) => (isCurved(facet) ? { ...facet, smooth } : facet)) };
}

function normalOf({ origin, axis, from, to, outer, inner }: Turned, point: Vector3): Vector3 {
  const along = Math.min(to, Math.max(from, dot3(minus3(point, origin), axis)));
  const radial = minus3(point, advance(origin, axis, along));
  const radius =
    Math.abs(outer(along) - norm3(radial)) > Math.abs(inner(along) - norm3(radial)) && inner(along) > 0 ? inner : outer;
  const [before, after] = [Math.max(from, along - 1e-4 * (to - from)), Math.min(to, along + 1e-4 * (to - from))];
  return unit3(advance(unit3(radial), axis, (radius(before) - radius(after)) / (after - before)));
}

/** One mesh for each loop of the section. A plate is given a thickness that can be seen. */
export function extrudedMeshes({ section, from, to, place }: Extruded, pixel: number): Mesh[] {
  const swelling = from === to ? 1.5 * pixel : 0;
  return section.parts.flatMap((part) =>
    (isDrawn(part) ? loopsOf({ ...part, sign: 1 }) : [patchOf(part)]).map((loop) => {
      const corners = simplified(loop, 0.06 * pixel);
      const [low, high] = [
        corners.map((point) => place(point, from - swelling)),
        corners.map((point) => place(point, to + swelling)),
      ];
      return meshOf([low, high], part.sign, [facetOf(low.toReversed()), facetOf(high)]);
    }),
  );
}

/** Whether two facets meet in an edge, and not smoothly. */
export const isCrease = (a: Vector3, b: Vector3, least = 0.42): boolean => dot3(a, b) < Math.cos(least);
