import { renderFigure } from '../figures/render.js';
import { message } from '../messages/message.js';
import { translate } from '../messages/translate.js';
import { issueAt, ProblemError, type Issue } from '../problems/problem-error.js';
import type { Problem } from '../problems/problem.js';
import type { Solved } from '../problems/variants/trial.js';
import { exampleErrors } from './examples.js';
import { sweepVariants, type Sweep, type SweptDraws } from './sweep.js';
import { texWarnings } from './tex-warnings.js';
import { unshownParameters } from './unshown-parameters.js';
import { variantWarnings } from './variant-warnings.js';
import { writtenWarnings, type Finding } from './written-warnings.js';

export interface CheckReport {
  /** Whether the problem may be set: it has no errors, though it may have warnings. */
  readonly ok: boolean;
  readonly errors: readonly Issue[];
  readonly warnings: readonly Issue[];
  /** How many examples were run. */
  readonly examples: number;
  readonly sweep: Sweep;
}

/** Bounds on the checks that draw figures. */
const MOST_FORMS_EXAMINED = 12;
const DRAWS_VARIED = 3;

/** Runs a problem's examples and sweeps its variants. It may take seconds. */
export function checkProblem(problem: Problem): CheckReport {
  const swept = sweepVariants(problem);
  const { kept } = swept;
  const oneOfEach = new Map(kept.map((solved) => [solved.instance.form, solved]));
  const forms = [...oneOfEach.keys()];
  const examined = [...oneOfEach.values()].slice(0, MOST_FORMS_EXAMINED);
  const errors = [
    ...drawErrors(swept),
    ...examined.flatMap(figureErrors),
    ...(kept.length > 0 ? exampleErrors(problem) : []),
  ];
  const warnings = [
    ...forms.flatMap((form) => writtenWarnings(problem, form)),
    ...examined.flatMap(texWarnings),
    ...examined.flatMap(borderline),
    ...(kept.length > 0 ? variantWarnings(problem, swept, forms) : []),
    ...(errors.length === 0 ? unshownParameters(problem, kept.slice(0, DRAWS_VARIED)) : []),
  ];
  return {
    ok: errors.length === 0,
    errors: toIssues(errors, problem),
    warnings: toIssues(warnings, problem),
    examples: problem.examples.length,
    sweep: swept.sweep,
  };
}

function drawErrors({ kept, rejections, sweep }: SweptDraws): Finding[] {
  if (kept.length > 0) return sweep.rejections.filter(({ cause }) => cause === 'malformed');
  const { path, reason } = rejections.refusal();
  return [{ path, message: reason }];
}

function figureErrors({ instance }: Solved): readonly Finding[] {
  try {
    renderFigure(instance.problem, instance, 'en');
    return [];
  } catch (error) {
    if (error instanceof ProblemError) return error.issues;
    throw error;
  }
}

/** Only a problem with no better draw keeps a variant that is in doubt. */
function borderline({ instance: { solution, form } }: Solved): Finding[] {
  const reason = solution?.doubt(form.asked);
  return reason ? [{ path: ['model'], message: message('warning.borderline', { reason }) }] : [];
}

/** In the file's order, and each once, though several forms may share it. */
function toIssues(findings: readonly Finding[], { locate }: Problem): Issue[] {
  const issues = findings.map(({ path, message }) => issueAt(locate, path, message));
  const distinct = new Map(issues.map((issue) => [`${issue.line} ${translate(issue.message, 'en')}`, issue]));
  return [...distinct.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}
