import { z } from 'zod';
import { formatIssue, ProblemError, translate, type CheckReport, type Issue } from '../../engine/index.js';
import { ApiError } from '../infrastructure/http/api-error.js';

export const issueView = z
  .object({ line: z.int(), column: z.int(), path: z.string(), key: z.string(), message: z.string() })
  .meta({ id: 'Issue' });
export type IssueView = z.infer<typeof issueView>;

export const sweepView = z
  .object({
    combinations: z.number(),
    tried: z.int(),
    exhaustive: z.boolean().describe('If not, `distinct` is an estimate'),
    distinct: z.number(),
    rejectedShare: z.number(),
    rejections: z.array(issueView.extend({ cause: z.string(), share: z.number() })),
    answers: z.record(
      z.string(),
      z.object({
        unit: z.string().nullable(),
        distinct: z.int(),
        min: z.number().optional(),
        max: z.number().optional(),
        shares: z.record(z.string(), z.number()).optional(),
      }),
    ),
  })
  .meta({ id: 'Sweep' });

export const findings = z.object({ warnings: z.array(issueView), sweep: sweepView.nullable() });
export type Findings = z.infer<typeof findings>;

export function toIssueView({ line, column, path, message }: Issue): IssueView {
  return { line, column, path: z.core.toDotPath(path), key: message.key, message: translate(message, 'en') };
}

export function toFindings({ warnings, sweep }: Pick<CheckReport, 'warnings'> & Partial<CheckReport>): Findings {
  const rejections =
    sweep?.rejections.map((why) => ({ ...toIssueView(why), cause: why.cause, share: why.share })) ?? [];
  return { warnings: warnings.map(toIssueView), sweep: sweep ? { ...sweep, rejections } : null };
}

/** Runs `work`, and answers the engine's refusal with a 422 that gives each cause and its place. */
export async function refusingUnsound<T>(work: () => Promise<T>, file?: string): Promise<T> {
  return orIssues(work, (issues) => {
    const detail = issues.slice(0, 3).map((issue) => (file ? `${file}:` : '') + formatIssue(issue));
    throw new ApiError(422, 'problem-refused', detail.join('\n'), { extensions: { errors: issues.map(toIssueView) } });
  });
}

/** The result of `work`, or what `refused` makes of the engine's refusal. */
export async function orIssues<T>(work: () => Promise<T>, refused: (issues: readonly Issue[]) => T): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ProblemError) return refused(error.issues);
    throw error;
  }
}
