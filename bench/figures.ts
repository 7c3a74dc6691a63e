export type Figures = Record<string, number>;

export interface Description {
  what: string;
  atLeast?: number;
  atMost?: number;
}

/** Every figure, in the order printed. docs/performance.md gives the method of each. */
export const FIGURES: Record<string, Description> = {
  markRatio: { what: 'marking "1.25 kN", over mathjs evaluating it', atMost: 1 },
  variantRatio: { what: 'a tee-section variant, over the same mathjs call', atMost: 10 },
  mathjsMicroseconds: { what: 'that mathjs call' },
  markMicroseconds: { what: 'marking a right answer' },
  variantMicroseconds: { what: 'a tee-section variant' },
  trussVariantsPerSecond: { what: 'variants of a 21-member truss' },
  slipOrTipVariantsPerSecond: { what: 'variants of a slip-or-tip problem' },
  largeTrussMilliseconds: { what: 'a variant of a 200-joint truss', atMost: 10 },
  mistakeMilliseconds: { what: 'marking and naming a known mistake, at its slowest', atMost: 1 },
  carriedMilliseconds: { what: 'marking a carried error, at its slowest', atMost: 1 },
  guessMilliseconds: { what: 'marking a wrong answer among others, at its slowest', atMost: 1 },
  startRatio: { what: '`varignon solve`, over `node -e 0`', atMost: 4 },
  startMilliseconds: { what: '`varignon solve`' },
  submitRatio: { what: 'submissions a second, over a bare INSERT route', atLeast: 0.6 },
  submitP99Ratio: { what: "their p99, over the bare route's", atMost: 3 },
  submissionsPerSecond: { what: 'graded and committed' },
  barePerSecond: { what: 'the bare route' },
  submitP99Milliseconds: { what: 'p99 of a submission at that load' },
  serverMicroseconds: { what: "the serving process's CPU time for a submission" },
  draftsPerSecond: { what: 'drafts saved while students type' },
  openingsPerSecond: { what: 'students opening a problem, each with a new figure' },
  peakMegabytes: { what: 'the serving process under that load', atMost: 300 },
  publishP99Ratio: { what: 'p99 during a large publish, over the usual', atMost: 2 },
  regradeP99Ratio: { what: 'p99 during a regrade, over the usual', atMost: 2 },
  heavyP99Ratio: { what: 'p99 while the heaviest problem is in use, over the usual', atMost: 2 },
  busyPeakMegabytes: { what: 'the serving process through all three' },
  publishGrowth: { what: 'publishing to 10,000 students, over 1,000', atMost: 11 },
  publishSeconds: { what: '10 problems for 10,000 students' },
  gradebookGrowth: { what: 'exporting grades of 10,000 students, over 1,000', atMost: 11 },
  gradebookSeconds: { what: 'the export for 10,000 students' },
  gradebookMemoryGrowth: { what: 'peak memory in the larger export, over the smaller', atMost: 1.2 },
  historyGrowth: { what: 'latency with a million submissions stored, over ten thousand', atMost: 1.3 },
  bytesPerVariant: { what: 'disk for a tee-section variant, with its indexes' },
  bytesPerSubmission: { what: 'disk for a stored submission, with its indexes' },
};
