import * as z from 'zod';
import { angle, name, written } from '../mechanics/fields.js';
import { figureSchema } from './figure-schema.js';
import { LIMITS } from './limits.js';
import { text } from './text-schema.js';

const unit = z.string().min(1).max(60);
const word = z.string().min(1).max(200);
const numberOrWord = z.union([z.number(), word]);
const formula = z.union([written, z.boolean().transform((truth) => (truth ? '1 == 1' : '1 == 0'))]);
const formulas = z.union([formula, z.array(written).min(2).max(3)]);

function namedEntries<T extends z.ZodType>(entry: T, most: number): z.ZodRecord<typeof name, T> {
  return z
    .record(name, entry)
    .refine((entries) => Object.keys(entries).length <= most, { error: 'schema.tooMany', params: { bound: most } });
}

const shown = {
  unit: unit.optional().describe('The unit in which the parameter is given and shown.'),
  shownAs: z.record(z.string(), text(200)).optional().describe('How each word is shown in texts, if not as it is.'),
};

const parameter = z.union([
  written.describe('A formula in other parameters.'),
  z.strictObject({
    from: z.number().describe('The least value.'),
    to: z.number().describe('The greatest value.'),
    step: z.number().positive().describe('The spacing of the values that are drawn.'),
    unit: shown.unit,
  }),
  z.strictObject({
    oneOf: z.array(numberOrWord).min(1).max(LIMITS.choices).describe('The numbers, or the words, to draw from.'),
    ...shown,
  }),
  z.strictObject({ fixed: numberOrWord.describe('A constant.'), ...shown }),
  z.strictObject({
    value: written.describe('A formula in other parameters.'),
    sigFigs: z.int().min(1).max(12).optional().describe('Rounds the value, as shown and as used.'),
    ...shown,
  }),
]);

const tolerance = z
  .strictObject({
    relative: z.number().min(0).lt(1, 'answer.percent').optional().describe('A share of the reference: 0.01 is 1%.'),
    absolute: z.number().min(0).optional().describe("A distance from the reference, in the answer's unit."),
    sigFigs: z.int().min(1).max(12).optional().describe('Right to this many significant figures.'),
    decimals: z.int().min(-12).max(12).optional().describe('Right to this many decimal places.'),
  })
  .refine((forms) => {
    const count = Object.keys(forms).length;
    return count === 1 || (count === 2 && 'relative' in forms && 'absolute' in forms);
  }, 'answer.tolerance');

export const ANSWER_KINDS = ['number', 'memberForce', 'angle', 'vector', 'choice', 'set', 'symbolic'] as const;

const mistake = z.strictObject({
  id: z
    .string()
    .regex(/^[\w-]{1,60}$/, 'schema.name')
    .optional()
    .describe('Its name in diagnoses and analytics.'),
  value: formulas.describe('What a student who makes this mistake gets.'),
  feedback: text(2000).describe('What to tell them.'),
  credit: z.number().min(0).max(1).default(0).describe('The share of the points that it earns.'),
});

const answer = z.strictObject({
  value: formulas.describe('An expression in parameters and results; a list of them for a vector.'),
  unit: unit.optional().describe('The unit of the reference, and of a number typed without one.'),
  kind: z.enum(ANSWER_KINDS).optional().describe('What the student gives.'),
  tolerance: tolerance.optional().describe('How close is right; 1% by default.'),
  points: z.number().min(0).max(1e6).default(1).describe("The answer's weight in the score."),
  label: text(500).optional().describe('What the student sees beside the box.'),
  unitRequired: z.boolean().default(false).describe('Whether a number without a unit is turned away.'),
  period: angle.optional().describe('For an angle: answers that differ by this are equal. 360 deg by default.'),
  options: z
    .array(numberOrWord.transform(String))
    .min(2)
    .max(50)
    .optional()
    .describe('For a choice: the words to choose from.'),
  shownAs: z.record(z.string(), text(200)).optional().describe('For a choice: plain text to show for each option.'),
  variables: z.array(name).min(1).max(20).optional().describe('For a formula: the parameters that it may use.'),
  mistakes: z.array(mistake).max(50).default([]).describe('Wrong answers that get feedback of their own.'),
});

const expected = z.union([z.number(), z.string(), z.boolean(), z.array(numberOrWord)]);

const example = z.strictObject({
  set: z.record(z.string(), numberOrWord).default({}).describe('Parameters, each in its own unit.'),
  expect: z.record(z.string(), expected).describe('Answers, each in its own unit.'),
  tolerance: z
    .union([z.number().min(0).lt(1), tolerance])
    .optional()
    .describe('How close is right; 0.5% by default.'),
});

const headShape = {
  $schema: z.string().optional().describe('For editors; ignored.'),
  format: z.literal(1, 'problem.format').describe('The version of the problem format.'),
  title: text(300).describe("The problem's name."),
  topic: z.string().max(100).optional().describe('centroid, inertia, truss, pulley, friction, or any other label.'),
  tags: z.array(z.string().min(1).max(100)).max(50).default([]).describe('Labels to search by.'),
  difficulty: z.int().min(1).max(5).optional().describe('From 1, a first exercise, to 5, a hard exam question.'),
  units: z
    .strictObject({ length: unit.optional(), force: unit.optional(), mass: unit.optional() })
    .default({})
    .describe('Working units; m, N and kg by default.'),
  parameters: namedEntries(parameter, LIMITS.parameters).default({}).describe('What differs between students.'),
  require: z.array(formula).max(LIMITS.conditions).default([]).describe('Conditions that every variant meets.'),
  examples: z.array(example).max(LIMITS.examples).default([]).describe("The problem's own tests."),
};

const bodyShape = {
  statement: text().describe('Markdown with $TeX$; {{b}} shows a parameter with its unit.'),
  model: z.looseObject({}).optional().describe('The physical system.'),
  answers: namedEntries(answer, LIMITS.answers).describe('What is asked for.'),
  hints: z.array(text()).max(20).default([]).describe('Hints, from the gentlest on.'),
  solution: text().optional().describe("The author's own words, shown before the worked solution."),
  figure: figureSchema.optional().describe('Changes to the figure.'),
};

export const BODY_KEYS = Object.keys(bodyShape);

/** What is the same in every variant. The rest is validated once the parameters have given it its form. */
export const headSchema = z.strictObject({
  ...headShape,
  ...Object.fromEntries(BODY_KEYS.map((key) => [key, z.unknown().optional()])),
});

export const bodySchema = z.object(bodyShape);

export const fileSchema = z.strictObject({ ...headShape, ...bodyShape });

export type ParameterEntry = z.output<typeof parameter>;
export type AnswerEntry = z.output<typeof answer>;
export type Example = z.output<typeof example>;

/** `relative`, `absolute` or both (the wider holds), or else one of the other two. */
export type Tolerance = z.output<typeof tolerance>;
