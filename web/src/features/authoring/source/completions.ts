import { isPair, isScalar, isSeq, parseDocument, visit } from 'yaml';
import type { Path } from './yaml-edits.js';

/** The part of JSON Schema that the problem format uses. */
export interface JsonSchema {
  $ref?: string;
  description?: string;
  const?: unknown;
  enum?: unknown[];
  type?: string | string[];
  properties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  items?: JsonSchema | JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  definitions?: Record<string, JsonSchema>;
}

export interface Suggestion {
  label: string;
  kind: 'key' | 'value';
  description?: string;
}

const CURSOR = 'zCursorz';
/** The keys whose value decides which other keys a map may have. */
const DISCRIMINATORS = ['type', 'shape', 'preset'];

/** What the schema allows in place of the word from `from` to `to`. */
export function suggestionsAt(root: JsonSchema, source: string, from: number, to: number): Suggestion[] {
  const [before, after] = [source.slice(0, from), source.slice(to)];
  const isValue = /: +$/.test(before);
  const document = parseDocument(before + CURSOR + (isValue || after.startsWith(':') ? '' : ': 0') + after);
  const path = pathToCursor(document);
  if (!path) return [];

  const fitting = (schemas: JsonSchema[], at: Path) =>
    schemas
      .flatMap((schema) => branchesOf(root, schema))
      .filter((schema) => fits(root, schema, (key) => document.getIn([...at, key])));
  const schemas = path.reduce<JsonSchema[]>(
    (parents, step, index) =>
      fitting(
        parents.flatMap((parent) => childOf(parent, step)),
        path.slice(0, index + 1),
      ),
    fitting([root], []),
  );
  const found = isValue ? valuesOf(schemas) : keysOf(schemas).filter(({ label }) => !document.hasIn([...path, label]));
  return found.filter(({ label }, index) => found.findIndex((other) => other.label === label) === index);
}

/** To the value under the cursor, or to the map whose key is under it. */
function pathToCursor(document: ReturnType<typeof parseDocument>): Path | undefined {
  let path: Path | undefined;
  visit(document, {
    Scalar: (_, node, ancestors) => {
      if (node.value !== CURSOR) return undefined;
      const chain = [...ancestors, node];
      path = ancestors.flatMap((ancestor, index): Path => {
        if (isSeq(ancestor)) return [ancestor.items.indexOf(chain[index + 1])];
        return isPair(ancestor) && ancestor.key !== node && isScalar(ancestor.key) ? [String(ancestor.key.value)] : [];
      });
      return visit.BREAK;
    },
  });
  return path;
}

function branchesOf(root: JsonSchema, schema: JsonSchema): JsonSchema[] {
  const target = schema.$ref && root.definitions?.[schema.$ref.split('/').at(-1) ?? ''];
  const branches = target ? [target] : (schema.anyOf ?? schema.oneOf ?? schema.allOf);
  return branches ? branches.flatMap((branch) => branchesOf(root, branch)) : [schema];
}

/** Whether a branch agrees with the `type`, `shape` or `preset` that the author has already written. */
function fits(root: JsonSchema, { properties }: JsonSchema, valueOf: (key: string) => unknown): boolean {
  return DISCRIMINATORS.every((key) => {
    const written = valueOf(key);
    if (!properties || typeof written !== 'string' || written === CURSOR || written.includes('{{')) return true;
    const allowed = properties[key] && valuesOf(branchesOf(root, properties[key]));
    return allowed !== undefined && (allowed.length === 0 || allowed.some(({ label }) => label === written));
  });
}

function childOf({ properties, additionalProperties, items }: JsonSchema, step: string | number): JsonSchema[] {
  const child =
    typeof step === 'number'
      ? Array.isArray(items)
        ? items[step]
        : items
      : (properties?.[step] ?? additionalProperties);
  return typeof child === 'object' ? [child] : [];
}

function keysOf(schemas: JsonSchema[]): Suggestion[] {
  return schemas.flatMap(({ properties = {} }) =>
    Object.entries(properties).map(([label, { description }]) => ({ label, kind: 'key' as const, description })),
  );
}

function valuesOf(schemas: JsonSchema[]): Suggestion[] {
  return schemas
    .flatMap(
      (schema) => schema.enum ?? (schema.type === 'boolean' ? [true, false] : 'const' in schema ? [schema.const] : []),
    )
    .map((value) => ({ label: String(value), kind: 'value' }));
}
