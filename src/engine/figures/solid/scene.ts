import { boundsOf, type Bounds, type Vector } from '../../mechanics/numerics/plane.js';
import { advance, dot3, ORIGIN3, type Vector3 } from '../../mechanics/numerics/space.js';
import type { SolidPart } from '../../mechanics/solid/parts.js';
import { Grid } from '../page/grid.js';
import { encloses } from '../page/polygons.js';
import type { View } from '../page/view.js';
import type { Axonometry } from './axonometry.js';
import { extrudedMeshes, turnedMesh, type Facet, type Mesh } from './mesh.js';

/** A facet on the page. Depth is in pixels towards the reader. */
export interface Pane {
  readonly loops: readonly [readonly Vector[]];
  readonly bounds: Bounds;
  /** In page coordinates, and turned towards the reader. */
  readonly normal: Vector3;
  readonly depthAt: (point: Vector) => number;
  /** The same for the curved surface that it stands for, which is what the light falls on. */
  readonly normalAt: (point: Vector) => Vector3;
  readonly isCurved: boolean;
  /** +1 where a line of sight passes into material, and −1 where it passes out. */
  readonly entry: number;
  readonly mesh: PlacedMesh;
}

type PlacedMesh = Mesh & { readonly material: number; readonly part: number };

/** Surfaces nearer than this in depth are flush. */
const FLUSH = 0.12;

/** The parts of a solid as a reader sees them, holes and all. */
export class Scene {
  readonly meshes: PlacedMesh[];
  readonly outline: Vector[] = [];
  private readonly panes = new Grid<Pane>();

  constructor(
    parts: readonly SolidPart[],
    materials: readonly number[],
    readonly view: View,
    readonly axonometry: Axonometry,
  ) {
    this.meshes = parts.flatMap(({ form, sign }, index) => {
      const pixel = 1 / view.scale;
      const meshes =
        form.kind === 'turned'
          ? [turnedMesh(form, pixel)]
          : form.kind === 'extruded'
            ? extrudedMeshes(form, pixel)
            : [];
      return meshes.map((mesh) => ({ ...mesh, sign: sign * mesh.sign, material: materials[index] ?? 0, part: index }));
    });
    for (const mesh of this.meshes) for (const facet of mesh.facets) this.addPane(facet, mesh);
  }

  depthOf(point: Vector3): number {
    return this.axonometry.project(point).z * this.view.scale;
  }

  /** The first surface of material behind a point of the page. */
  seenAt(point: Vector): Pane | undefined {
    const hits: { pane: Pane; depth: number }[] = [];
    for (const pane of this.panes.at(point)) {
      const { min, max } = pane.bounds;
      if (point.x < min.x || point.x > max.x || point.y < min.y || point.y > max.y) continue;
      if (encloses(pane.loops, point)) hits.push({ pane, depth: pane.depthAt(point) });
    }
    hits.sort((a, b) => b.depth - a.depth);
    let [layers, entered]: [number, Pane | undefined] = [0, undefined];
    for (const [index, { pane, depth }] of hits.entries()) {
      layers += pane.entry;
      if (pane.entry > 0) entered = pane;
      const next = hits[index + 1];
      if (layers > 0 && (!next || depth - next.depth > FLUSH)) return entered;
    }
    return undefined;
  }

  isHidden = (point: Vector3): boolean => {
    const onPage = this.view.at(point);
    return (this.seenAt(onPage)?.depthAt(onPage) ?? -Infinity) > this.depthOf(point) + 2.5;
  };

  private addPane({ corners, normal: outward, smooth }: Facet, mesh: PlacedMesh): void {
    const { view, axonometry } = this;
    const facing = Math.sign(outward ? Math.round(1e6 * dot3(outward, axonometry.out)) : 0);
    if (!outward || facing === 0) return;
    const [first = ORIGIN3] = corners;
    const [loop, start, depth] = [corners.map(view.at), view.at(first), this.depthOf(first)];
    const normal = advance(ORIGIN3, axonometry.project(outward), facing);
    const depthAt = ({ x, y }: Vector): number =>
      depth - ((x - start.x) * normal.x + (y - start.y) * normal.y) / normal.z;
    const normalAt = (point: Vector): Vector3 => {
      if (!smooth) return normal;
      const offset = axonometry.restore({ x: point.x - start.x, y: point.y - start.y, z: depthAt(point) - depth });
      const curved = axonometry.project(smooth(advance(first, offset, 1 / view.scale)));
      const agreement = dot3(curved, normal);
      return Math.abs(agreement) > 0.95 ? advance(ORIGIN3, curved, Math.sign(agreement)) : normal;
    };
    const pane: Pane = {
      loops: [loop],
      bounds: boundsOf(loop),
      normal,
      depthAt,
      normalAt,
      isCurved: smooth !== undefined,
      entry: mesh.sign * facing,
      mesh,
    };
    this.panes.add(pane, pane.bounds);
    this.outline.push(...loop);
  }
}
