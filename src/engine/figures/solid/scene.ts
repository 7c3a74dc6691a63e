import { boundsOf, type Bounds, type Vector } from '../../mechanics/numerics/plane.js';
import { advance, ORIGIN3, type Vector3 } from '../../mechanics/numerics/space.js';
import type { SolidPart } from '../../mechanics/solid/parts.js';
import { Grid } from '../page/grid.js';
import { encloses } from '../page/polygons.js';
import type { View } from '../page/view.js';
import type { Axonometry } from './axonometry.js';
import { extrudedMeshes, turnedMesh, type Mesh } from './mesh.js';

/** A facet on the page. Depth is in pixels towards the reader. */
export interface Pane {
  readonly loops: readonly [readonly Vector[]];
  readonly bounds: Bounds;
  /** In page coordinates, and turned towards the reader. */
  readonly normal: Vector3;
  readonly depthAt: (point: Vector) => number;
  /** +1 where a line of sight passes into material, and −1 where it passes out. */
  readonly entry: number;
  readonly material: number;
}

/** Surfaces nearer than this in depth are flush. */
const FLUSH = 0.35;

/** The parts of a solid as a reader sees them, holes and all. */
export class Scene {
  readonly meshes: (Mesh & { readonly material: number })[];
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
      return meshes.map((mesh) => ({ ...mesh, sign: sign * mesh.sign, material: materials[index] ?? 0 }));
    });
    for (const { facets, sign, material } of this.meshes) {
      for (const { corners, normal } of facets)
        if (normal) this.addPane(corners, axonometry.project(normal), sign, material);
    }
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

  private addPane(corners: readonly Vector3[], normal: Vector3, sign: number, material: number): void {
    const [first = ORIGIN3] = corners;
    const [loop, start, depth] = [corners.map(this.view.at), this.view.at(first), this.depthOf(first)];
    if (Math.abs(normal.z) < 1e-6) return;
    const facing = Math.sign(normal.z);
    const pane: Pane = {
      loops: [loop],
      bounds: boundsOf(loop),
      normal: advance(ORIGIN3, normal, facing),
      depthAt: ({ x, y }) => depth - ((x - start.x) * normal.x + (y - start.y) * normal.y) / normal.z,
      entry: sign * facing,
      material,
    };
    this.panes.add(pane, pane.bounds);
    this.outline.push(...loop);
  }
}
