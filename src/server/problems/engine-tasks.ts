/** What the engine's threads do for the problem bank. Each takes a loaded problem and returns plain data. */
export { previewProblem } from './authoring/preview-problem.js';
export { summarizeProblem } from './problem-summary.js';
