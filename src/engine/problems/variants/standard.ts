import type { MessageKey } from '../../messages/message.js';
import type { Problem } from '../problem.js';
import { candidates, combinationsOf, MOST_CANDIDATES } from './candidates.js';
import { isRejection, tryDraw, type Standard } from './trial.js';

/** Doubts that leave one right answer, and that are the point of a problem if every draw has them: a thin shell, say. */
const BY_DESIGN: ReadonlySet<MessageKey> = new Set<MessageKey>([
  'geometry.littleLeft',
  'structure.doesNotHold',
  'structure.sensitiveLimit',
]);

const MOST_PROBED = 100;

const standards = new WeakMap<Problem, Standard>();

/** A doubt is a reason to draw again only if another draw may be free of it. */
export function standardFor(problem: Problem): Standard {
  let standard = standards.get(problem);
  if (!standard) {
    standard = combinationsOf(problem) === 1 || isDoubtfulByDesign(problem) ? 'required' : 'fair';
    standards.set(problem, standard);
  }
  return standard;
}

function isDoubtfulByDesign(problem: Problem): boolean {
  let [tried, solved, isDoubtful] = [0, 0, false];
  for (const values of candidates(problem, 'standard')) {
    const trial = tryDraw(problem, values, 'fair');
    if (!isRejection(trial) || (trial.cause === 'doubt' && !BY_DESIGN.has(trial.reason.key))) return false;
    isDoubtful ||= trial.cause === 'doubt';
    if (++tried === MOST_CANDIDATES || (trial.wasSolved && ++solved === MOST_PROBED)) break;
  }
  return isDoubtful;
}
