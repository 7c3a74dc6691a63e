import type { Member } from '../../../mechanics/structure/layout/types.js';
import { sectionsThrough } from './cuts.js';
import type { Derivation } from './derivations.js';
import { Planner } from './planner.js';
import type { Quantity } from './quantities.js';
import type { Scene } from './scene.js';
import { relationsOf } from './relations.js';
import { bodyOf, membersOf, quantitiesIn } from './sums.js';

/** With more members than this to find, a course works joint by joint. */
const MOST_BY_SECTIONS = 3;
/** In a truss of fewer members, any section is only a harder way to take a joint. */
const LEAST_TO_CUT = 6;

/** The working that finds the targets: by joints and bodies, or by sections where that is less work. */
export function planFor(scene: Scene, targets: readonly Quantity[], known: ReadonlySet<Quantity>): Derivation[] {
  const given = quantitiesIn(relationsOf(scene).flatMap(({ terms }) => terms));
  const members = membersOf([...new Set([...given, ...targets])]);
  const areFew = members.length <= MOST_BY_SECTIONS;
  const cutting = (cut: readonly Member[]): Derivation[] => {
    const steps = new Planner(scene, new Set(known), sectionsThrough(scene, cut), areFew).reach(targets);
    return byFreeBody(leadingTo(targets, steps));
  };
  const byJoints = cutting([]);
  const cut = areFew ? members : membersOf(given).slice(0, MOST_BY_SECTIONS);
  if (cut.length === 0 || scene.layout.members.length < LEAST_TO_CUT) return byJoints;
  const bySections = cutting(cut);
  return effortOf(bySections) < effortOf(byJoints) ? bySections : byJoints;
}

/** In free bodies, of which a section is worth one and a half; equations that are solved together add to it. */
function effortOf(plan: readonly Derivation[]): number {
  const bodies = [...new Set(plan.flatMap(({ sums }) => sums.map(bodyOf)))];
  const sections = bodies.filter((body) => body?.kind === 'section');
  const together = plan.flatMap(({ sums }) => sums.slice(1));
  return bodies.length + sections.length / 2 + together.length / 2;
}

function leadingTo(targets: readonly Quantity[], steps: readonly Derivation[]): Derivation[] {
  const needed = new Set(targets);
  const kept = steps.toReversed().filter(({ finds, uses }) => {
    const isNeeded = finds.some((quantity) => needed.has(quantity));
    if (isNeeded) uses.forEach((quantity) => needed.add(quantity));
    return isNeeded;
  });
  return kept.reverse();
}

/** The same steps, staying with each free body for as long as it has one that can be taken. */
function byFreeBody(steps: readonly Derivation[]): Derivation[] {
  const waiting = new Set(steps);
  const unfound = new Set(steps.flatMap(({ finds }) => finds));
  const ordered: Derivation[] = [];
  for (const first of waiting) {
    const last = first.sums.at(-1);
    const body = last && bodyOf(last);
    const continues = ({ sums, uses }: Derivation): boolean =>
      sums.length > 0 && sums.every((sum) => bodyOf(sum) === body) && !uses.some((each) => unfound.has(each));
    for (const step of waiting) {
      if (step !== first && !(body && continues(step))) continue;
      ordered.push(step);
      waiting.delete(step);
      step.finds.forEach((quantity) => unfound.delete(quantity));
    }
  }
  return ordered;
}
