import { message } from '../../../messages/message.js';
import type { Mistake } from '../mistake.js';
import { anglesOf, feeding, solvedWith } from './parameters.js';
import { withWrittenAngles } from './written-angles.js';

const MOST_SWAPPED_SINGLY = 3;

const complemented = withWrittenAngles((acute) => 90 - acute);

export const sineCosineSwapped: Mistake<unknown> = {
  id: 'sine-cosine-swapped',
  likelihood: 'common',
  *ways(_, instance) {
    const feedback = message('mistake.sineCosine');
    const written = complemented(instance);
    if (written) yield { feedback, ...written };
    const all = anglesOf(instance);
    if (all.length === 0) return;
    // The complement of an arc's angle is another shape, not the other function.
    const ofArcs = feeding(instance, ['from', 'to']);
    const angles = all.filter(({ name }) => !ofArcs.has(name));
    const singly = angles.length > 1 && angles.length <= MOST_SWAPPED_SINGLY ? angles.map((angle) => [angle]) : [];
    for (const swapped of [angles, ...singly]) {
      const other = solvedWith(instance, swapped, (angle) => Math.PI / 2 - angle);
      if (other) yield { feedback, results: other.results };
    }
  },
};
