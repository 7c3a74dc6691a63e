import * as z from 'zod';
import { extend, type Environment } from '../../expressions/infer.js';
import { BARE } from '../../expressions/types.js';
import { Template } from '../../mechanics/template.js';
import { message } from '../../messages/message.js';
import { Refusal, within, type Path } from '../../messages/refusal.js';
import { suggest } from '../../messages/suggest.js';
import { dataAt, isDataMap, type Data, type DataMap } from '../file/data.js';
import { validate } from '../file/validate.js';
import { Origins, type Expansion, type Oracle } from '../forms/expand.js';
import type { Locator } from '../problem-error.js';
import type { Count, Preset } from './preset.js';
import { modelShape, SECTION_PRESETS, STRUCTURE_PRESETS } from './presets.js';

interface Context {
  readonly ask: Oracle;
  /** The parameters, and the names that the model leaves free. */
  readonly environment: Environment;
  readonly locate: Locator;
  readonly origins: Origins;
}

/** What an author gives for these replaces the preset's; any other list or map is added to it. */
const REPLACED = new Set(['supports']);

/** Replaces the presets in a model, and among its parts, with what they stand for. */
export function expandPresets(
  { data, origin }: Expansion,
  ask: Oracle,
  parameters: Environment,
  locate: Locator,
): Expansion {
  const { model } = data;
  if (!isDataMap(model)) return { data, origin };
  const free = [
    ...(Array.isArray(model.unknowns) ? model.unknowns : []),
    ...Object.keys(isDataMap(model.search) ? model.search : {}),
  ];
  const context: Context = {
    ask,
    environment: extend(
      parameters,
      new Map(free.filter((name) => typeof name === 'string').map((name) => [name, BARE])),
    ),
    locate: (path, atKey) => locate(origin(path), atKey),
    origins: new Origins(),
  };
  try {
    const expanded = expandModel(model, context);
    return { data: { ...data, model: expanded }, origin: (path) => origin(context.origins.of(path)) };
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.reason, origin(error.path)) : error;
  }
}

function expandModel(model: DataMap, context: Context): DataMap {
  const path = ['model'];
  if (!('preset' in model)) return expandParts(model, path, path, 0, context);
  const { made, rest } = apply({ ...STRUCTURE_PRESETS, ...SECTION_PRESETS }, model, path, context);
  const own = expandParts(rest, path, path, Array.isArray(made.parts) ? made.parts.length : 0, context);
  const merged = { ...made, ...own };
  for (const [key, generated] of Object.entries(made)) {
    const added = own[key];
    const places = REPLACED.has(key) && added !== undefined ? [] : keysOf(generated);
    for (const place of places) {
      if (!isDataMap(added) || !(place in added)) context.origins.pin([...path, key, place], [...path, 'preset']);
    }
    if (Array.isArray(generated) && Array.isArray(added)) {
      merged[key] = key === 'unknowns' ? [...new Set([...generated, ...added])] : [...generated, ...added];
      if (key === 'parts') continue;
      added.forEach((_, index) =>
        context.origins.note([...path, key, generated.length + index], [...path, key, index]),
      );
    } else if (isDataMap(generated) && isDataMap(added) && !REPLACED.has(key)) {
      merged[key] = { ...generated, ...added };
    }
  }
  return merged;
}

function keysOf(data: Data): (string | number)[] {
  return Array.isArray(data) ? [...data.keys()] : Object.keys(isDataMap(data) ? data : {});
}

/** Expands the sections among `parts`, which will stand after `offset` others. A prism or plate has parts of its own. */
function expandParts(owner: DataMap, from: Path, to: Path, offset: number, context: Context): DataMap {
  if (!Array.isArray(owner.parts)) return owner;
  const parts: Data[] = [];
  const next = (): Path => [...to, 'parts', offset + parts.length];
  owner.parts.forEach((part, index) => {
    const path = [...from, 'parts', index];
    if (!isDataMap(part) || !('preset' in part)) {
      context.origins.note(next(), path);
      parts.push(isDataMap(part) ? expandParts(part, path, next(), 0, context) : part);
      return;
    }
    const { made } = apply(SECTION_PRESETS, part, path, context, []);
    for (const plate of [made.parts ?? []].flat()) {
      context.origins.pin(next(), path);
      parts.push(plate);
    }
  });
  return { ...owner, parts };
}

/** Checks a preset's own keys and expands it. `rest` are the keys that it leaves to the model. */
function apply(
  presets: Readonly<Record<string, Preset>>,
  data: DataMap,
  path: Path,
  { ask, environment, locate }: Context,
  otherKeys?: readonly string[],
): { made: DataMap; rest: DataMap } {
  const name = typeof data.preset === 'string' ? data.preset : JSON.stringify(data.preset);
  const preset = Object.hasOwn(presets, name) ? presets[name] : undefined;
  if (!preset) {
    throw new Refusal(message('preset.unknown', { name, suggestion: suggest(name, Object.keys(presets)) }), [
      ...path,
      'preset',
    ]);
  }
  const passed = otherKeys ?? Object.keys(modelShape(name in SECTION_PRESETS ? 'area' : 'structure'));
  const anything = Object.fromEntries(['preset', ...passed].map((key) => [key, z.unknown().optional()]));
  validate(z.strictObject({ ...anything, ...preset.keys }), data, locate, path);
  const keys = validate(z.object(preset.keys), data, locate, path);
  const count: Count = (key, least, most) => {
    const value = Number(ask(String(dataAt(data, [key])), [key]));
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new Refusal(message('preset.count', { key, value, least, most }), [key]);
  };
  const made = within(path, () => preset.expand(new Template(keys, environment).tree, count));
  return { made, rest: Object.fromEntries(Object.entries(data).filter(([key]) => passed.includes(key))) };
}
