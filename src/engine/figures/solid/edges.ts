import { distance, type Vector } from '../../mechanics/numerics/plane.js';
import { advance, dot3, minus3, type Vector3 } from '../../mechanics/numerics/space.js';
import { pairs, steps } from '../../mechanics/numerics/sums.js';
import { between, leftOf, step, towards } from '../page/geometry.js';
import { HIDDEN, OUTLINE } from '../page/inks.js';
import { lines, type Mark } from '../page/marks.js';
import { chainsOf } from './chains.js';
import { isCrease, type Mesh } from './mesh.js';
import type { Scene } from './scene.js';

/** In pixels: how long a piece of edge is judged at once, and how far to either side of it to look. */
const [PIECE, ASIDE] = [2, 0.7];

/** The creases of a mesh, and the seams where its surface turns away from the reader. */
function edgesOf({ seams }: Mesh, out: Vector3): Vector3[][] {
  const edges = seams.filter(
    ({ sides: [{ normal: a }, { normal: b }] }) => a && b && (isCrease(a, b) || dot3(a, out) > 0 !== dot3(b, out) > 0),
  );
  return chainsOf(edges.map(({ from, to }) => [from, to] as const));
}

/** An edge shows where the view differs on its two sides. That leaves out hidden edges, flush joints and cut-away ones alike. */
function shows(scene: Scene, point: Vector, along: Vector): boolean {
  const [left, right] = [ASIDE, -ASIDE].map((aside) => scene.seenAt(step(point, leftOf(along), aside)));
  // With no hole to cut it away, an edge with nothing on either side is a tip too fine for the probes.
  if (!left && !right) return scene.meshes.every(({ sign }) => sign > 0);
  if (!left || !right) return true;
  // Where two parts meet, even a slight bend is an edge.
  const isBent = isCrease(left.normalAt(point), right.normalAt(point), left.mesh === right.mesh ? undefined : 0.06);
  const isRoundJoint = left.mesh !== right.mesh && left.isCurved && right.isCurved;
  const slack = 1 + 0.2 / Math.min(left.normal.z, right.normal.z);
  return (
    left.mesh.material !== right.mesh.material ||
    isBent ||
    isRoundJoint ||
    Math.abs(left.depthAt(point) - right.depthAt(point)) > slack
  );
}

/** Cuts a line in space into the stretches, on the page, that pass each test. */
export function splitBy<Kind>(
  scene: Scene,
  path: readonly Vector3[],
  kindOf: (middle: Vector3, along: Vector) => Kind,
): { kind: Kind; points: Vector[] }[] {
  const { at } = scene.view;
  const stretches: { kind: Kind; points: Vector[] }[] = [];
  for (const [from, to] of pairs(path)) {
    const [a, b] = [at(from), at(to)];
    for (const [start, end] of pairs(steps(0, 1, Math.max(1, Math.ceil(distance(a, b) / PIECE))))) {
      const kind = kindOf(advance(from, minus3(to, from), (start + end) / 2), towards(a, b));
      const last = stretches.at(-1);
      if (last && (last.kind === kind || distance(a, b) < 0.5)) last.points.push(between(a, b, end));
      else stretches.push({ kind, points: [between(a, b, start), between(a, b, end)] });
    }
  }
  return stretches;
}

/** Every edge that can be seen, and dashed, those of holes that cannot. */
export function edgeMarks(scene: Scene): Mark[] {
  const stretches = scene.meshes.flatMap((mesh) =>
    edgesOf(mesh, scene.axonometry.out).flatMap((edge) =>
      splitBy(scene, edge, (middle, along) => {
        if (shows(scene, scene.view.at(middle), along) && !isBuried(scene, middle)) return 'seen';
        return mesh.sign < 0 && scene.isHidden(middle) ? 'dashed' : 'none';
      }),
    ),
  );
  const ofKind = (kind: string, fewest: number): Vector[][] =>
    stretches.flatMap((own) => (own.kind === kind && own.points.length >= fewest ? [own.points] : []));
  return [lines(ofKind('dashed', 4), HIDDEN), lines(ofKind('seen', 2), { ...OUTLINE, width: 1.25 })];
}

/** Well behind the surface all round, so that any change of view there belongs to some other edge. */
function isBuried(scene: Scene, point: Vector3): boolean {
  const [onPage, depth] = [scene.view.at(point), scene.depthOf(point)];
  return [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ].every(([x = 0, y = 0]) => {
    const near = step(onPage, { x, y }, ASIDE);
    return (scene.seenAt(near)?.depthAt(near) ?? -Infinity) > depth + 25;
  });
}
