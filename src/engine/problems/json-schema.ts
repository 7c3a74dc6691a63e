import * as z from 'zod';
import { MODEL_TYPES } from '../mechanics/models.js';
import { isDataMap, type Data, type DataMap } from './file/data.js';
import type { Preset } from './presets/preset.js';
import { modelShape, SECTION_PRESETS, STRUCTURE_PRESETS } from './presets/presets.js';
import { BODY_KEYS, fileSchema } from './schema.js';

const WHEN: DataMap = {
  type: ['string', 'boolean'],
  description: 'A condition on parameters; this exists only if it holds.',
};

/** What may stand for any value outside the head of the file, since it is settled before the value is read. */
const DEFERRED: DataMap = {
  anyOf: [
    { type: 'string', pattern: '\\{\\{.+\\}\\}' },
    {
      type: 'object',
      properties: { when: WHEN, then: {}, else: {} },
      required: ['when', 'then'],
      additionalProperties: false,
    },
  ],
};

function presetSchemas(presets: Readonly<Record<string, Preset>>, others: z.ZodRawShape = {}): z.ZodType[] {
  return [...new Set(Object.values(presets).map(({ keys }) => keys))].map((keys) => {
    const names = Object.keys(presets).filter((name) => presets[name]?.keys === keys);
    return z.strictObject({ preset: z.enum(names).describe('A ready-made model.'), ...others, ...keys });
  });
}

/** The problem format as a JSON Schema (draft 7), for editors. */
export function problemJsonSchema(): object {
  const models = Object.values(MODEL_TYPES).map(({ schema }) => schema);
  const model = z.union([
    ...models,
    ...presetSchemas(STRUCTURE_PRESETS, optionalKeysOf('structure')),
    ...presetSchemas(SECTION_PRESETS, optionalKeysOf('area')),
  ]);
  const schema = toData(fileSchema.extend({ model: model.optional().describe('The physical system.') }));
  const { properties, definitions } = schema;
  if (!isDataMap(properties)) return schema;
  for (const key of BODY_KEYS) properties[key] = allowChoices(properties[key] ?? {});
  const section = { anyOf: presetSchemas(SECTION_PRESETS).map((preset) => allowChoices(bare(toData(preset)))) };
  const shared = Object.entries(isDataMap(definitions) ? definitions : {}).map(
    ([id, each]) => [id, allowChoices(each)] as const,
  );
  return {
    ...schema,
    title: 'Varignon problem, format 1',
    definitions: { ...Object.fromEntries(shared), deferred: DEFERRED, section },
  };
}

function optionalKeysOf(type: string): z.ZodRawShape {
  return Object.fromEntries(Object.entries(modelShape(type)).map(([key, schema]) => [key, z.optional(schema)]));
}

function toData(schema: z.ZodType): DataMap {
  return z.toJSONSchema(schema, { io: 'input', target: 'draft-7' }) as DataMap;
}

function bare(schema: DataMap): DataMap {
  return Object.fromEntries(Object.entries(schema).filter(([key]) => key !== '$schema' && key !== 'definitions'));
}

/** Lets a value be a `{{word}}` or a `{ when, then }` instead. */
function allowChoices(schema: Data): Data {
  if (!isDataMap(schema)) return schema;
  if ('$ref' in schema || 'allOf' in schema) return schema; // The definition that it refers to allows them.
  const { description, ...rest } = loosen(schema);
  return { ...(description !== undefined && { description }), anyOf: [rest, { $ref: '#/definitions/deferred' }] };
}

/** Allows choices inside a value, `when` on it, and sections among its parts. */
function loosen(schema: Data): DataMap {
  if (!isDataMap(schema)) return {};
  const { properties, items, additionalProperties, anyOf, oneOf, propertyNames, ...loose } = schema;
  const branches = anyOf ?? oneOf;
  if (Array.isArray(branches)) loose.anyOf = branches.map(loosen);
  if (items !== undefined) loose.items = Array.isArray(items) ? items.map(allowChoices) : allowChoices(items);
  if (additionalProperties !== undefined) loose.additionalProperties = allowChoices(additionalProperties);
  if (propertyNames !== undefined) loose.propertyNames = { type: 'string', minLength: 1 };
  if (isDataMap(properties)) {
    const entries = Object.entries(properties).map(
      ([key, value]) => [key, allowChoices(key === 'parts' ? withSections(value) : value)] as const,
    );
    loose.properties = { ...Object.fromEntries(entries), when: WHEN };
  }
  return loose;
}

function withSections(parts: Data): Data {
  return isDataMap(parts)
    ? { ...parts, items: { anyOf: [parts.items ?? {}, { $ref: '#/definitions/section' }] } }
    : parts;
}
