import { markAnswers } from '../../src/engine/marking/mark-answers.js';
import { presentMarks } from '../../src/engine/marking/marks.js';
import { FORCE, LENGTH, MASS, sameDimension } from '../../src/engine/quantities/dimension.js';
import { unitPowers } from '../../src/engine/quantities/unit.js';
import { problemWith, variantAt } from './problems.js';

/** The working units in which a bare `value` is in the answer's own unit. */
function unitsOf({ unit }) {
  const simple = unit ? unitPowers(unit).map(([one]) => one) : [];
  const symbolOf = (dimension) => simple.find((one) => sameDimension(one.dimension, dimension))?.symbol;
  return { length: symbolOf(LENGTH), force: symbolOf(FORCE), mass: symbolOf(MASS) };
}

/** Marks texts against a problem that has just this answer, as a student with that locale sees the mark. */
export function markerOf(answer, { locale = 'en', set = {}, ...keys } = {}) {
  const problem = problemWith({ units: unitsOf(answer), ...keys, answers: { it: answer } });
  const variant = variantAt(problem, set);
  return (text) => presentMarks(markAnswers(problem, variant, { it: text }, { locale }), locale).answers.it;
}

/** The texts that do not get this status, each with what it got instead. `texts` are parted by ` ¦ ` or by lines. */
export function exceptions(mark, status, texts) {
  return texts
    .trim()
    .split(/\s*[¦\n]\s*/)
    .map((text) => ({ text, ...mark(text) }))
    .filter((marked) => marked.status !== status)
    .map(({ text, status, readAs, feedback }) => `${text} → ${status}: ${readAs ?? feedback}`);
}
