import { drawVariant, formOf, type Problem, type Text } from '../../engine/index.js';
import { fold } from '../courses/fold.js';

/** What a list shows of a problem, and what a search looks through. */
export interface ProblemSummary {
  title: Text;
  topic: string | null;
  tags: string[];
  difficulty: number | null;
  words: string;
}

export function summarizeProblem(problem: Problem): ProblemSummary {
  const { title, topic = null, tags, difficulty = null } = problem;
  const { statement } = problem.onlyForm ?? formOf(problem, drawVariant(problem, { seed: '1' }).parameters);
  const texts = [title, statement].flatMap((text) => (typeof text === 'string' ? text : Object.values(text)));
  return { title, topic, tags: [...tags], difficulty, words: fold([...texts, topic, ...tags].join(' ')) };
}

/** A problem matches a search if its words hold every one of these. */
export function searchTerms(query = ''): string[] {
  return fold(query).split(/\s+/).filter(Boolean);
}
