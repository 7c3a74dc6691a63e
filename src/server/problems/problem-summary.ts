import { drawVariant, formOf, renderFigure, type Figure, type Problem, type Text } from '../../engine/index.js';
import { fold } from '../courses/fold.js';

/** What a list shows of a problem, and what a search looks through. */
export interface ProblemSummary {
  title: Text;
  topic: string | null;
  tags: string[];
  difficulty: number | null;
  words: string;
}

const SAMPLE = { seed: '1' };

export function summarizeProblem(problem: Problem): ProblemSummary {
  const { title, topic = null, tags, difficulty = null } = problem;
  const { statement } = problem.onlyForm ?? formOf(problem, drawVariant(problem, SAMPLE).parameters);
  const texts = [title, statement].flatMap((text) => (typeof text === 'string' ? text : Object.values(text)));
  return { title, topic, tags: [...tags], difficulty, words: fold([...texts, topic, ...tags].join(' ')) };
}

export function sampleFigure(problem: Problem, locale: string): Figure | null {
  return renderFigure(problem, drawVariant(problem, SAMPLE), locale);
}

/** A problem matches a search if its words hold every one of these. */
export function searchTerms(query = ''): string[] {
  return fold(query).split(/\s+/).filter(Boolean);
}
