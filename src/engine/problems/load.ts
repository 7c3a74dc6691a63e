import { parseExpression } from '../expressions/parse.js';
import { namesIn } from '../expressions/syntax.js';
import { message } from '../messages/message.js';
import { Refusal, within } from '../messages/refusal.js';
import { sameDimension } from '../quantities/dimension.js';
import { parseUnit, type Unit } from '../quantities/unit.js';
import { SI, type WorkingUnits } from '../quantities/working-units.js';
import { decodeText } from './file/decode.js';
import { readDocument } from './file/document.js';
import { validate } from './file/validate.js';
import type { LateCondition } from './forms/compile-form.js';
import { compileCondition } from './forms/conditions.js';
import { FormTree } from './forms/form-tree.js';
import { compileParameters, environmentOf } from './parameters/compile-parameters.js';
import { located } from './problem-error.js';
import type { Problem } from './problem.js';
import { BODY_KEYS, headSchema } from './schema.js';
import { placeholdersIn } from './texts.js';
import { firstAdmissible } from './variants/candidates.js';

/**
 * Reads a problem file, YAML or JSON, and refuses what is wrong with it whatever the draw.
 * @throws ProblemError
 */
export function loadProblem(file: string | Uint8Array): Problem {
  const source = decodeText(file);
  const { data: entries, locate } = readDocument(source);
  // A heading with nothing under it, as a template leaves `require:`, says nothing.
  const data = Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== null));
  const { title, topic, tags, difficulty, examples, ...written } = validate(headSchema, data, locate);
  const body = Object.fromEntries(Object.entries(data).filter(([key]) => BODY_KEYS.includes(key)));

  return located(locate, () => {
    const units = workingUnits(written.units);
    const shown = placeholdersIn(JSON.stringify([body.statement, body.answers, body.figure]));
    const parameters = compileParameters(written.parameters, units, new Set(shown));
    const required = written.require.map((condition, index) => ({ written: condition, path: ['require', index] }));
    const isEarly = ({ written: condition, path }: LateCondition): boolean =>
      placeholdersIn(String(condition)).length === 0 &&
      [...within(path, () => namesIn(parseExpression(condition)))].every((name) => parameters.has(name));
    const conditions = required
      .filter(isEarly)
      .map(({ written: condition, path }) => compileCondition(condition, path, environmentOf(parameters, units)));
    const forms = new FormTree(
      body,
      required.filter((condition) => !isEarly(condition)),
      { units, parameters, locate },
    );
    const form = forms.formFor(firstAdmissible({ parameters, conditions }));
    return {
      source,
      title,
      topic,
      tags,
      difficulty,
      units,
      parameters,
      conditions,
      examples,
      locate,
      size: form.model?.template.fields.length ?? 0,
      effort: form.model?.effort ?? 1,
      onlyForm: form.shapedBy.size === 0 ? form : undefined,
      formFor: (scope) => forms.formFor(scope),
      hasForm: (scope, wanted) => forms.known(scope) === wanted,
    };
  });
}

function workingUnits(written: Partial<Record<keyof WorkingUnits, string>>): WorkingUnits {
  const read = (base: keyof WorkingUnits): Unit =>
    within(['units', base], () => {
      const unit = parseUnit(written[base] ?? SI[base].symbol);
      if (sameDimension(unit.dimension, SI[base].dimension)) return unit;
      throw new Refusal(message(`units.${base}`, { unit: unit.symbol }));
    });
  return { length: read('length'), force: read('force'), mass: read('mass') };
}
