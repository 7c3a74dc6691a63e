import {
  drawVariant,
  keyedAnswers,
  referenceText,
  renderFigure,
  resultsOf,
  markAnswers,
  presentMarks,
  presentVariant,
  renderSolution,
  type Problem,
} from '../../../engine/index.js';
import type { PreviewBody, PreviewedVariant } from './authoring.schemas.js';

export type PreviewOptions = Omit<PreviewBody, 'source'> & { locale: string };

/** All that an author sees of one variant. */
export function previewProblem(problem: Problem, { seed, set, locale, answers }: PreviewOptions): PreviewedVariant {
  const variant = drawVariant(problem, { seed, set });
  return {
    ...presentVariant(problem, variant, locale),
    seed,
    parameters: variant.parameters,
    answers: keyedAnswers(problem, variant, locale).map((keyed) => ({
      ...keyed.shown,
      reference: referenceText(keyed, locale),
    })),
    figure: renderFigure(problem, variant, locale),
    results: resultsOf(problem, variant),
    solutionHtml: renderSolution(problem, variant, locale).html,
    marks: answers ? presentMarks(markAnswers(problem, variant, answers, { locale }), locale) : null,
  };
}
