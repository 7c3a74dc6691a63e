import { z } from 'zod';
import { locale } from '../../identity/fields.js';
import { answerField } from '../../variants/variant.schemas.js';
import { findings, issueView } from '../problem-issues.js';

const parameters = z.record(z.string(), z.union([z.number(), z.string()]));

export const seed = z.string().min(1).max(100).default('1').describe('The same seed always gives the same variants');

export const checkBody = z.strictObject({ source: z.string().describe('A problem file, YAML or JSON') });
export type CheckBody = z.infer<typeof checkBody>;

export const previewBody = checkBody.extend({
  seed,
  set: parameters.optional().describe('Parameters to hold, each in its own unit'),
  locale: locale.optional(),
  answers: z.record(z.string(), z.string().max(1000)).optional().describe('Answers to try, as a student types them'),
});
export type PreviewBody = z.infer<typeof previewBody>;

export const checkResult = findings.extend({ ok: z.boolean(), errors: z.array(issueView) }).meta({ id: 'CheckResult' });
export type CheckResult = z.infer<typeof checkResult>;

export const figureView = z.object({ svg: z.string(), description: z.string() }).nullable();

const previewedAnswer = answerField.extend({
  reference: z.string().describe('The right answer, as a student might type it'),
});

const askableResult = z.object({
  name: z.string(),
  unit: z.string().nullable(),
  kind: z.enum(['memberForce', 'angle']).optional(),
});

const mark = z.object({
  status: z.enum(['correct', 'carried', 'incorrect', 'invalid', 'blank']),
  credit: z.number(),
  readAs: z.string().nullable(),
  diagnosis: z.string().nullable(),
  feedback: z.string().nullable(),
});

const previewedVariant = z
  .object({
    seed: z.string(),
    title: z.string(),
    statement: z.string(),
    statementHtml: z.string(),
    parameters: parameters.describe('All of them, including those that a student does not see'),
    answers: z.array(previewedAnswer),
    hintsHtml: z.array(z.string()).readonly(),
    figure: figureView,
    results: z.array(askableResult).describe('What the model can be asked for'),
    solutionHtml: z.string(),
    marks: z.object({ score: z.number(), answers: z.record(z.string(), mark) }).nullable(),
  })
  .meta({ id: 'PreviewedVariant' });
export type PreviewedVariant = z.infer<typeof previewedVariant>;

export const preview = z
  .object({ errors: z.array(issueView), variant: previewedVariant.nullable().describe('Null if there are errors') })
  .meta({ id: 'Preview' });
export type Preview = z.infer<typeof preview>;

export const jsonSchema = z.record(z.string(), z.unknown());
