/** What the engine's processes do for the problem bank. Each takes a loaded problem and returns plain data. */
export { previewProblem } from './authoring/preview-problem.js';
export { sampleFigure, summarizeProblem } from './problem-summary.js';
