/** A problem file as plain values, before it is validated. */
export type Data = null | boolean | number | string | Data[] | DataMap;

export interface DataMap {
  [key: string]: Data;
}

export function isDataMap(data: unknown): data is DataMap {
  return typeof data === 'object' && data !== null && !Array.isArray(data);
}

/** Keys that hold words for people. Their values are kept as typed, and their `{{b}}` is filled only when shown. */
export const TEXT_KEYS: ReadonlySet<string> = new Set([
  'title',
  'topic',
  'tags',
  'statement',
  'hints',
  'solution',
  'label',
  'text',
  'feedback',
  'description',
  'shownAs',
]);

export function dataAt(data: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce<unknown>(
    (node, key) => (typeof node === 'object' && node !== null ? Reflect.get(node, key) : undefined),
    data,
  );
}
