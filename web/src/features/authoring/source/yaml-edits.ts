import { isMap, isNode, isScalar, parseDocument, stringify, type Pair, type YAMLMap } from 'yaml';

// These change one entry of a YAML text and leave every other character alone. Writing the parsed document out again
// would respace the author's whole file.

export type Path = readonly (string | number)[];

/** Sets the key at the end of `path`, in a map that exists. */
export function setAt(source: string, path: Path, value: unknown): string {
  const { map, pair } = locate(source, path);
  if (!map) return source;
  if (pair) return splice(source, endOf(source, pair.key), pairEnd(source, pair), `: ${inline(value)}`);

  const entry = `${inline(path.at(-1))}: ${inline(value)}`;
  const last = map.items.at(-1);
  if (!last) return splice(source, startOf(map), endOf(source, map), `{ ${entry} }`);
  const end = pairEnd(source, last);
  if (map.flow) return splice(source, end, end, `, ${entry}`);
  const indent = ' '.repeat(startOf(last.key) - lineStart(source, startOf(last.key)));
  return splice(source, lineEnd(source, end), lineEnd(source, end), `\n${indent}${entry}`);
}

export function removeAt(source: string, path: Path): string {
  const { map, pair } = locate(source, path);
  if (!map || !pair) return source;
  const index = map.items.indexOf(pair);
  const [before, after] = [map.items[index - 1], map.items[index + 1]];
  if (after) return splice(source, startOf(pair.key), startOf(after.key), '');
  if (!before) return splice(source, startOf(map), endOf(source, map), '{}');
  const bound = (position: number) => (map.flow ? position : lineEnd(source, position));
  return splice(source, bound(pairEnd(source, before)), bound(pairEnd(source, pair)), '');
}

function locate(source: string, path: Path): { map?: YAMLMap; pair?: Pair } {
  const map = parseDocument(source).getIn(path.slice(0, -1), true);
  if (!isMap(map)) return {};
  return { map, pair: map.items.find(({ key }) => isScalar(key) && key.value === path.at(-1)) };
}

/** On one line, and quoted as it must be between brackets. */
function inline(value: unknown): string {
  const list = stringify([value], {
    collectionStyle: 'flow',
    lineWidth: 0,
    doubleQuotedAsJSON: true,
    blockQuote: false,
  });
  return list
    .trim()
    .slice(1, -1)
    .trim()
    .replace(/^\[ (.*) \]$/, '[$1]');
}

const splice = (source: string, from: number, to: number, text: string) =>
  source.slice(0, from) + text + source.slice(to);
const startOf = (node: unknown) => (isNode(node) ? (node.range?.[0] ?? 0) : 0);
const endOf = (source: string, node: unknown) => source.slice(0, isNode(node) ? node.range?.[1] : 0).trimEnd().length;
const pairEnd = (source: string, { key, value }: Pair) => endOf(source, value ?? key);
const lineStart = (source: string, position: number) => source.lastIndexOf('\n', position) + 1;
const lineEnd = (source: string, position: number) => `${source}\n`.indexOf('\n', position);
