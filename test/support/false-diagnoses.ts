import { markAnswers } from '../../src/engine/marking/mark-answers.js';
import { withMistakes } from '../../src/engine/marking/mistakes/anticipate.js';
import { seededRandom } from '../../src/engine/problems/variants/random.js';
import { caseNames, loadCase, variantAt } from './problems.js';

/**
 * How often a wrong answer made at random gets a diagnosis, for each numeric answer of each sample problem. A guess is
 * the reference times 10^u, with u uniform in (−1, 1); those inside the tolerance do not count.
 */
export function falseDiagnoses({ variants, guesses }) {
  const tallies = new Map();
  const random = seededRandom('guesses');
  for (const name of caseNames) {
    const problem = loadCase(name);
    for (let seed = 0; seed < variants; seed++) {
      const variant = withMistakes(problem, variantAt(problem, {}, String(seed)));
      for (const [answer, { value, samples }] of Object.entries(variant.references)) {
        if (typeof value !== 'number' || value === 0 || samples) continue;
        const tally = tallies.get(`${name} ${answer}`) ?? { wrong: 0, diagnosed: 0 };
        tallies.set(`${name} ${answer}`, tally);
        for (let guess = 0; guess < guesses; guess++) {
          const typed = { [answer]: (value * 10 ** (2 * random() - 1)).toPrecision(4) };
          const { status, diagnosis } = markAnswers(problem, variant, typed, { locale: 'en' }).answers[answer];
          if (status === 'incorrect') tally.wrong++;
          if (diagnosis) tally.diagnosed++;
        }
      }
    }
  }
  const total = (key) => [...tallies.values()].reduce((sum, tally) => sum + tally[key], 0);
  const answers = [...tallies].map(([answer, { wrong, diagnosed }]) => ({ answer, share: diagnosed / wrong }));
  return {
    wrong: total('wrong'),
    share: total('diagnosed') / total('wrong'),
    answers: answers.sort((a, b) => b.share - a.share),
  };
}
