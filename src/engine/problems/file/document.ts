import { isMap, isNode, isScalar, isSeq, parseDocument, type YAMLError } from 'yaml';
import { message, type Message } from '../../messages/message.js';
import type { Path } from '../../messages/refusal.js';
import { LIMITS } from '../limits.js';
import { errorAt, type Locator } from '../problem-error.js';
import { isDataMap, type DataMap } from './data.js';
import { placeOf } from './decode.js';
import { DataReader } from './read-data.js';

export interface ProblemDocument {
  readonly data: DataMap;
  readonly locate: Locator;
}

/** Parses YAML 1.2, of which JSON is a part. */
export function readDocument(source: string): ProblemDocument {
  // Text pasted from a page is often indented with non-breaking spaces. One for one, so that columns hold.
  const text = blankJsonComments(blankFence(source)).replace(/[\u00A0\u2000-\u200A\u202F\u3000]/g, ' ');
  refuseDeepBrackets(text);
  // The library's own check for repeated keys takes quadratic time; DataReader makes one.
  const { contents, errors } = parseDocument(text, { schema: 'core', uniqueKeys: false, prettyErrors: false });
  const [error] = errors;
  if (error) {
    const place = placeOf(text, error.pos[0]);
    throw errorAt(place, explain(error, text.split('\n')[place.line - 1] ?? ''));
  }
  const data = new DataReader(text).read(contents);
  if (!isDataMap(data)) throw errorAt(placeOf(text, 0), message(data === null ? 'file.empty' : 'file.notMap'));
  return { data, locate: (path, atKey = false) => ({ ...placeOf(text, offsetOf(contents, path, atKey)), path }) };
}

/** A problem copied from a page of Markdown may bring its code fence along. */
function blankFence(text: string): string {
  return text.trimStart().startsWith('```') ? text.replace(/^```.*$/gm, '') : text;
}

/** Editors let JSON have lines of `//` comment. */
function blankJsonComments(text: string): string {
  const blanked = text.replace(/^[ \t]*\/\/.*$/gm, '');
  if (blanked === text) return text;
  try {
    JSON.parse(blanked);
    return blanked;
  } catch {
    // In YAML such a line may be part of a text.
    return text;
  }
}

/** The parser would take seconds, and its whole stack, over thousands of open brackets. */
function refuseDeepBrackets(text: string): void {
  const run = new RegExp(`(?:(?:[[{]|[-?] )[ \\n]{0,8}){${2 * LIMITS.nesting}}`).exec(text);
  if (run) throw errorAt(placeOf(text, run.index), message('file.tooDeep', { most: LIMITS.nesting }));
}

function explain({ code, message: detail }: YAMLError, line: string): Message {
  if (code === 'MULTIPLE_DOCS') return message('file.several');
  if (code === 'TAB_AS_INDENT') return message('file.tab');
  if (code === 'BAD_DQ_ESCAPE') return message('file.escape');
  if (code === 'RESOURCE_EXHAUSTION') return message('file.tooDeep', { most: LIMITS.nesting });
  if (line.includes('{{')) return message('file.braces', { detail });
  return message(code === 'BLOCK_AS_IMPLICIT_KEY' || line.includes(' ? ') ? 'file.colon' : 'file.syntax', { detail });
}

/** Goes as far down the path as the file does. A single value is shown where it stands, and a collection by its key. */
function offsetOf(root: unknown, path: Path, atKey: boolean): number {
  const start = (node: unknown): number | undefined => (isNode(node) ? node.range?.[0] : undefined);
  let node = root;
  let offset = start(root) ?? 0;
  for (const step of path) {
    const pair = isMap(node) && node.items.find(({ key }) => isScalar(key) && String(key.value) === String(step));
    const child = pair ? pair.value : isSeq(node) ? node.items[Number(step)] : undefined;
    if (child === undefined) break;
    const showsKey = pair && (atKey || !isScalar(child) || child.value === null);
    offset = start(showsKey ? pair.key : child) ?? offset;
    node = child;
  }
  return offset;
}
