import type { Scope } from '../../../expressions/scope.js';
import { message } from '../../../messages/message.js';
import { attempt, Refusal } from '../../../messages/refusal.js';
import type { Instance } from '../../../problems/variants/instance.js';
import { DEGREE } from '../../../quantities/unit.js';
import type { Mistake } from '../mistake.js';
import { anglesOf, solvedWith } from './parameters.js';
import { withWrittenAngles } from './written-angles.js';

/** A student may work with the angle from either axis. */
const WRITTEN_AS_RADIANS = [
  withWrittenAngles((acute) => acute / DEGREE.factor),
  withWrittenAngles((acute) => 90 - (90 - acute) / DEGREE.factor),
];

export const radianMode: Mistake<unknown> = {
  id: 'radian-mode',
  likelihood: 'occasional',
  *ways(_, instance) {
    const angles = anglesOf(instance).filter(({ kind, unit }) => kind === 'drawn' && unit?.symbol === DEGREE.symbol);
    const feedback = message('mistake.radianMode');
    for (const misread of WRITTEN_AS_RADIANS) {
      const written = misread(instance);
      if (written) yield { feedback, ...written };
    }
    const direct = solvedWith(instance, angles, (angle) => angle / DEGREE.factor);
    if (direct) yield { feedback, results: direct.results };
    // Thirty-five radians may put a block under its slope, where the model has no answer but the student's formula
    // has. Half a turn on, sine and cosine both change sign, so that formula keeps its size.
    const isAnswered = (name: string): boolean => !(attempt(() => direct?.results.get(name)) instanceof Refusal);
    if (direct && [...instance.form.asked].every(isAnswered)) return;
    const turned = solvedWith(instance, angles, (angle) => angle / DEGREE.factor + Math.PI);
    if (!turned) return;
    yield { feedback, results: turned.results };
    yield { feedback, results: negated(turned) };
  },
};

function negated({ solution }: Instance): Scope {
  return {
    get(name) {
      const value = solution?.get(name);
      return typeof value === 'number' ? -value : undefined;
    },
  };
}
