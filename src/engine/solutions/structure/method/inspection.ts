import { cross } from '../../../mechanics/numerics/plane.js';
import { NEGLIGIBLE } from '../../../mechanics/structure/layout/measures.js';
import type { Arrow } from './arrows.js';
import type { Derivation } from './derivations.js';
import type { Quantity } from './quantities.js';
import type { FreeBody } from './scene.js';

const inLine = (a: Arrow, b: Arrow): boolean =>
  !!a.direction && !!b.direction && Math.abs(cross(a.direction, b.direction)) < NEGLIGIBLE;

/** Members that carry nothing because every other force at one of their joints lies along another line. */
export function inspect(pieces: readonly FreeBody[]): Derivation[] {
  const joints = pieces.filter(({ parts }) => parts[0]?.kind === 'pin');
  const zeros = new Set<Quantity | undefined>();
  const found: Derivation[] = [];
  for (let before = -1; found.length > before;) {
    before = found.length;
    for (const joint of joints) {
      const acting = joint.arrows.filter(({ quantity }) => !zeros.has(quantity));
      const finds = acting.flatMap((arrow) => (standsAlone(arrow, acting) ? (arrow.quantity ?? []) : []));
      if (finds.length === 0) continue;
      const uses = joint.arrows.flatMap(({ quantity }) => (quantity && zeros.has(quantity) ? [quantity] : []));
      found.push({ sums: [], finds, uses, inspected: joint });
      finds.forEach((quantity) => zeros.add(quantity));
    }
  }
  return found;
}

function standsAlone(arrow: Arrow, acting: readonly Arrow[]): boolean {
  const others = acting.filter((other) => other !== arrow);
  const [line] = others;
  return (
    arrow.cause.kind === 'member' && (!line || (!inLine(arrow, line) && others.every((other) => inLine(other, line))))
  );
}
