import { boundsOf, type Vector } from '../../mechanics/numerics/plane.js';
import { dot3, unit3 } from '../../mechanics/numerics/space.js';
import { pairs } from '../../mechanics/numerics/sums.js';
import { between, clamp, grown } from '../page/geometry.js';
import { region, type Mark } from '../page/marks.js';
import { simplified } from '../page/polygons.js';
import { chainsOf } from './chains.js';
import type { Scene } from './scene.js';

/** Each material's colour in full light and in full shade. */
const MATERIALS = [
  [
    [226, 241, 249],
    [112, 160, 188],
  ],
  [
    [250, 236, 208],
    [190, 148, 88],
  ],
  [
    [236, 238, 240],
    [134, 141, 150],
  ],
  [
    [226, 243, 222],
    [118, 164, 116],
  ],
] as const;
const TONES = 14;
const LIGHT = unit3({ x: -0.35, y: 0.7, z: 0.62 });
const CELL = 3;
const BISECTIONS = 4;

export function colourOf(material: number, shade: number): string {
  const [light, dark] = MATERIALS[material % MATERIALS.length] ?? MATERIALS[0];
  const channels = light.map((value, index) => Math.round(value + shade * ((dark[index] ?? 0) - value)));
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** A point of the page, with the material and tone seen there as one number; −1 for none. */
interface Sample extends Vector {
  readonly tone: number;
}

function sampleAt(scene: Scene, { x, y }: Vector): Sample {
  const pane = scene.seenAt({ x, y });
  const shade = pane && clamp(Math.floor((TONES * (1 - dot3(pane.normalAt({ x, y }), LIGHT))) / 1.25), 0, TONES - 1);
  return { x, y, tone: pane ? (pane.mesh.material % MATERIALS.length) * TONES + (shade ?? 0) : -1 };
}

/**
 * Shades a scene with flat tones and no gradients, which would need ids. The outline of each tone is traced by marching
 * squares, and takes in all the tones after it, which are painted on top, so that no seam shows between them.
 */
export function shadingMarks(scene: Scene): Mark[] {
  if (scene.outline.length === 0) return [];
  const { min, max } = grown(boundsOf(scene.outline), 1.37 * CELL);
  const count = (axis: 'x' | 'y'): { length: number } => ({ length: Math.ceil((max[axis] - min[axis]) / CELL) + 1 });
  const rows = Array.from(count('y'), (_, j) =>
    Array.from(count('x'), (_, i) => sampleAt(scene, { x: min.x + i * CELL, y: min.y + j * CELL })),
  );
  const mixed = pairs(rows).flatMap(([low, high]) =>
    pairs(low).flatMap(([a, b], i) => {
      const cell = [a, b, high[i + 1] ?? b, high[i] ?? a];
      return cell.some(({ tone }) => tone !== a.tone) ? [cell] : [];
    }),
  );
  const halves = new Map<Sample, Map<Sample, Sample>>();
  const halfway = (a: Sample, b: Sample): Sample => {
    const known = halves.get(a) ?? new Map<Sample, Sample>();
    const middle = known.get(b) ?? sampleAt(scene, between(a, b));
    halves.set(a, known.set(b, middle));
    return middle;
  };
  const tones = [...new Set(mixed.flat().map(({ tone }) => tone))].filter((tone) => tone >= 0).sort((a, b) => a - b);
  return tones.map((tone, index) => {
    const fill = colourOf(Math.floor(tone / TONES), (tone % TONES) / (TONES - 1));
    return region(traceFrom(tone, mixed, halfway), { layer: 'body', fill, weight: 0, isTint: index > 0 });
  });
}

/** The loops round everything of at least some tone. */
function traceFrom(tone: number, cells: readonly Sample[][], halfway: (a: Sample, b: Sample) => Sample): Vector[][] {
  const isIn = (sample: Sample): boolean => sample.tone >= tone;
  const crossing = (inside: Sample, outside: Sample, left = BISECTIONS): Sample => {
    const middle = halfway(inside, outside);
    if (left <= 1) return middle;
    return isIn(middle) ? crossing(middle, outside, left - 1) : crossing(inside, middle, left - 1);
  };
  const crossed = cells.filter((cell) => cell.some(isIn) && !cell.every(isIn));
  const pieces = crossed.flatMap((cell) => {
    const sides = pairs([...cell, ...cell.slice(0, 1)]).filter(([a, b]) => isIn(a) !== isIn(b));
    return pairs([...sides, ...sides.slice(0, 1)]).flatMap(([[a, b], [c, d]]) =>
      isIn(a) ? [[crossing(a, b), crossing(d, c)] as const] : [],
    );
  });
  return chainsOf(pieces).map((loop) => simplified(loop, 0.3));
}
