import { isDrawn } from '../../mechanics/area/boundary.js';
import { vectorAlong } from '../../mechanics/geometry/fields.js';
import type { Vector } from '../../mechanics/numerics/plane.js';
import { AXES, minus3, norm3, ORIGIN3, type Axis3, type Vector3 } from '../../mechanics/numerics/space.js';
import { steps } from '../../mechanics/numerics/sums.js';
import { dimensionsOf, type SolidForm } from '../../mechanics/solid/form.js';
import type { SolidSolution } from '../../mechanics/solid/model.js';
import type { SolidPart } from '../../mechanics/solid/parts.js';
import { isOriginNear } from '../annotations/origin.js';
import { extentOf } from '../area/figure.js';
import { materialMarks } from '../area/material.js';
import { tabulatedMarks } from '../area/tabulated.js';
import type { Context } from '../drawing.js';
import { isClose } from '../givens/varied.js';
import { barMarks } from '../page/bars.js';
import { COLOURS, filled } from '../page/inks.js';
import { circle, type Mark } from '../page/marks.js';
import { fitView } from '../page/view.js';
import { clearest, FLAT, SIDE_ON, UPRIGHT, Y_UP, Z_UP, type Axonometry } from './axonometry.js';
import { edgeMarks, splitBy } from './edges.js';
import { trimmed } from './frusta.js';
import { ringOf } from './mesh.js';
import { Scene } from './scene.js';
import { colourOf, shadingMarks } from './shading.js';

const ROOM = { width: 380, height: 300 };
const ROD = 5;
export const BEAD = 7;

export function extentOfForm(form: SolidForm): Vector3[] {
  if (form.kind === 'particle') return [form.at];
  if (form.kind === 'rod') return [form.from, form.to];
  if (form.kind === 'turned')
    return steps(form.from, form.to, 12).flatMap((along) => ringOf(form, along, form.outer(along) || 0, 24));
  return extentOf(form.section.parts).flatMap((point) => [form.place(point, form.from), form.place(point, form.to)]);
}

/** Round things stand upright, and prisms face the reader. Whatever lies in the xy plane is drawn flat. */
function axonometryOf({ parts, spec }: SolidSolution, up?: 'y' | 'z'): Axonometry {
  const named = Object.values(spec.axes ?? {}).map(({ direction }) => vectorAlong(direction));
  const leavesPlane = named.some(({ x, y, z }) => z !== 0 && (x !== 0 || y !== 0));
  if (!up && !leavesPlane && parts.every(({ box }) => box.min.z === 0 && box.max.z === 0)) return FLAT;
  const lines = [
    ...named,
    ...parts.flatMap(({ form }) =>
      form.kind === 'rod' ? [minus3(form.to, form.from)] : form.kind === 'turned' ? [form.axis] : [],
    ),
  ];
  return clearest(up ? UPRIGHT[up] : usualViewOf(parts), lines);
}

function usualViewOf(parts: readonly SolidPart[]): Axonometry {
  const main = parts.find(
    ({ form, spec }) =>
      spec.shape !== 'box' && spec.shape !== 'sphere' && (form.kind === 'turned' || form.kind === 'extruded'),
  )?.form;
  if (main?.kind === 'turned' && Math.abs(main.axis.x) === 1) return SIDE_ON;
  if (main?.kind === 'turned') return Math.abs(main.axis.z) > 0.7 ? Z_UP : Y_UP;
  if (main?.kind === 'extruded') return main.axis === 'x' ? Z_UP : Y_UP;
  // What is strung out in the xy plane faces the reader, with gravity downward.
  return parts.every(({ centroid }) => centroid.z === 0) && parts.some(({ centroid }) => norm3(centroid) > 0)
    ? Y_UP
    : Z_UP;
}

/** Parts of one density share a number, and so a colour. */
export function materialsOf(parts: readonly SolidPart[]): number[] {
  const densities: number[] = [];
  return parts.map(({ mass, extent, sign, form }) => {
    if (dimensionsOf(form) < 2) return 0;
    const known = densities.findIndex((density) => isClose(density, mass / extent));
    return known >= 0 || sign < 0 ? Math.max(0, known) : densities.push(mass / extent) - 1;
  });
}

/** In a plane, rods that meet are one piece. In space they may only seem to meet, so the nearer is drawn over the farther. */
function rodMarks(scene: Scene, parts: readonly SolidPart[]): Mark[] {
  const rods = parts
    .toSorted((a, b) => scene.depthOf(a.centroid) - scene.depthOf(b.centroid))
    .map(({ form }) => (form.kind === 'rod' ? splitBy(scene, [form.from, form.to], scene.isHidden) : []))
    .map((stretches) => stretches.flatMap(({ kind: isHidden, points }) => (isHidden ? [] : [points])));
  return (scene.axonometry === FLAT ? [rods.flat()] : rods).flatMap((seen) =>
    barMarks(seen, ROD, COLOURS.steel, 'bar'),
  );
}

export interface SolidBody {
  readonly scene: Scene;
  readonly axes: readonly Axis3[];
  /** Whether the origin is on the page. */
  readonly isNear: boolean;
  /** Points on the page that take in the whole body. */
  readonly outline: readonly Vector[];
}

/** Fits a solid to the page and draws it, with no words. */
export function drawSolidBody({ sheet, options }: Context, solution: SolidSolution, room = ROOM): SolidBody {
  const { parts } = solution;
  const [axonometry, materials] = [axonometryOf(solution, options.actual.up), materialsOf(parts)];
  const extent = parts.flatMap((part) => extentOfForm(trimmed(part, parts).form));
  const isNear = isOriginNear(extent);
  const view = fitView(isNear ? [...extent, ORIGIN3] : extent, { project: axonometry.project, room });
  const scene = new Scene(axonometry === FLAT ? [] : parts, materials, view, axonometry);
  sheet.draw(...shadingMarks(scene), ...edgeMarks(scene));
  sheet.draw(...rodMarks(scene, parts));
  parts.forEach(({ form, sign }, index) => {
    if (form.kind === 'particle') {
      const ink = { ...filled(sign > 0 ? COLOURS.clay : COLOURS.paper, 'fitting'), opaque: true };
      sheet.draw(
        circle(view.at(form.at), BEAD, scene.isHidden(form.at) ? { ...ink, fill: undefined, dashes: '3 2.5' } : ink),
      );
    } else if (form.kind === 'extruded' && axonometry === FLAT) {
      const fill = sign > 0 ? colourOf(materials[index] ?? 0, 0.3) : COLOURS.paper;
      const tabulated = form.section.parts.filter((part) => !isDrawn(part));
      sheet.draw(...materialMarks(form.section.parts, view.at, fill), ...tabulatedMarks(tabulated, [], view.at));
    }
  });
  return { scene, isNear, axes: axonometry === FLAT ? ['x', 'y'] : AXES, outline: extent.map(view.at) };
}
