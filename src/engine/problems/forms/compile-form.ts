import * as z from 'zod';
import type { Environment } from '../../expressions/infer.js';
import type { Model } from '../../mechanics/model.js';
import { MODEL_TYPES, type AnySolution } from '../../mechanics/models.js';
import { Template } from '../../mechanics/template.js';
import { message, type Text } from '../../messages/message.js';
import { Refusal, within, type Path } from '../../messages/refusal.js';
import { validate } from '../file/validate.js';
import { environmentOf } from '../parameters/compile-parameters.js';
import { located, type Locator } from '../problem-error.js';
import type { Form, Problem } from '../problem.js';
import { bodySchema } from '../schema.js';
import { checkText } from '../texts.js';
import { refuseDegreesWithoutUnit } from './bare-angles.js';
import { compileAnswer } from './compile-answer.js';
import { compileCondition } from './conditions.js';
import type { Expansion } from './expand.js';

export type Head = Pick<Problem, 'units' | 'parameters' | 'locate'>;

/** A condition of `require` that can only be compiled with the model at hand. */
export interface LateCondition {
  readonly written: string | number;
  readonly path: Path;
}

export function compileForm(
  { data, origin }: Expansion,
  late: readonly LateCondition[],
  shapedBy: ReadonlySet<string>,
  head: Head,
): Form {
  const locate: Locator = (path, atKey) => head.locate(origin(path), atKey);
  return located(locate, () => {
    const body = validate(bodySchema, data, locate);
    const ofParameters = environmentOf(head.parameters, head.units);
    const model = body.model && compileModel(body.model, ofParameters, locate);
    if (model) refuseDegreesWithoutUnit(model.template.fields, head.parameters);
    const environment = model ? withResults(ofParameters, model) : ofParameters;
    const answers = Object.entries(body.answers).map(([name, entry]) =>
      within(['answers', name], () => compileAnswer(name, entry, environment, head.parameters)),
    );
    if (!answers.some(({ points }) => points > 0)) throw new Refusal(message('answer.none'), ['answers']);
    const named = answers.flatMap(({ formulas }) => formulas.flatMap(({ names }) => [...names]));
    const form: Form = {
      statement: body.statement,
      hints: body.hints,
      solution: body.solution,
      model,
      figure: body.figure && within(['figure'], () => new Template(body.figure ?? {}, ofParameters, environment)),
      answers,
      conditions: late.map(({ written, path }) => compileCondition(written, path, environment)),
      environment,
      asked: new Set(named.filter((name) => !head.parameters.has(name))),
      shapedBy,
      origin,
    };
    for (const [path, text] of textsOf(form)) within(path, () => checkText(text, head.parameters));
    return form;
  });
}

function compileModel(data: object, parameters: Environment, locate: Locator): Model<AnySolution> {
  const { type } = validate(z.object({ type: z.enum(Object.keys(MODEL_TYPES)) }), data, locate, ['model']);
  const modelType = MODEL_TYPES[type];
  if (!modelType) throw new Error(`no model of type ${type}`);
  const tree = validate(modelType.schema, data, locate, ['model']);
  const model = within(['model'], () => modelType.compile(tree, parameters));
  const taken = [...parameters.names()].find((name) => model.resultType(name));
  if (taken !== undefined) throw new Refusal(message('parameter.result', { name: taken }), ['parameters', taken]);
  return model;
}

function withResults(parameters: Environment, model: Model): Environment {
  return {
    units: parameters.units,
    typeOf: (name) => parameters.typeOf(name) ?? model.resultType(name),
    names: () => [...parameters.names(), ...model.resultNames()],
  };
}

/** Every text of a form that may show parameters, with its path. */
export function textsOf({ statement, hints, solution, answers, figure }: Form): [Path, Text][] {
  const texts: [Path, Text | undefined][] = [
    [['statement'], statement],
    [['solution'], solution],
  ];
  hints.forEach((hint, index) => texts.push([['hints', index], hint]));
  for (const { name, label, mistakes } of answers) {
    texts.push([['answers', name, 'label'], label]);
    mistakes.forEach(({ feedback }, index) => texts.push([['answers', name, 'mistakes', index, 'feedback'], feedback]));
  }
  if (typeof figure?.tree === 'object') {
    const { description, image, labels = [], dimensions = [] } = figure.tree;
    texts.push([['figure', 'description'], description], [['figure', 'image', 'description'], image?.description]);
    labels.forEach(({ text }, index) => texts.push([['figure', 'labels', index, 'text'], text]));
    dimensions.forEach(({ label }, index) => texts.push([['figure', 'dimensions', index, 'label'], label]));
  }
  return texts.filter((entry): entry is [Path, Text] => entry[1] !== undefined);
}
