import { formOf, type AnswerKind, type Problem, type Text, type Variant } from '../../engine/index.js';

export interface OutlinedAnswer {
  readonly name: string;
  readonly kind: AnswerKind;
  readonly points: number;
  readonly options?: readonly string[];
}

/** What grading and listing need to know of a variant's problem. It is plain data, so another process can make it. */
export interface Outline {
  readonly title: Text;
  readonly answers: readonly OutlinedAnswer[];
  /** The parameters that are drawn, not derived or fixed. */
  readonly drawn: readonly string[];
  /** How many numbers the model has, scaled up if it is slow to solve. */
  readonly modelSize: number;
  /** The characters of the statement, hints and labels, in their longest language. */
  readonly proseLength: number;
  /** It holds for every variant of the problem. */
  readonly isShared: boolean;
}

export function outlineOf(problem: Problem, { parameters }: Pick<Variant, 'parameters'>): Outline {
  const { answers, statement, hints, model } = formOf(problem, parameters);
  const labels = answers.map(({ label }) => label ?? '');
  return {
    title: problem.title,
    answers: answers.map(({ name, kind, points, options }) => ({ name, kind, points, options })),
    drawn: [...problem.parameters].flatMap(([name, { kind }]) => (kind === 'drawn' ? name : [])),
    modelSize: sizeOf(model),
    proseLength: [statement, ...hints, ...labels].reduce((sum: number, text) => sum + longestOf(text), 0),
    isShared: problem.onlyForm !== undefined,
  };
}

/** Integrating along a curve takes about as long as solving for this many plain numbers. */
const CURVE_SIZE = 20;

function sizeOf(model: ReturnType<typeof formOf>['model']): number {
  const fields = model?.template.fields ?? [];
  const size = fields.reduce((sum, { field }) => sum + (field.rule.kind === 'curve' ? CURVE_SIZE : 1), 0);
  return size * (model?.effort ?? 1);
}

function longestOf(text: Text): number {
  return typeof text === 'string' ? text.length : Math.max(0, ...Object.values(text).map(({ length }) => length));
}
