import type * as z from 'zod';
import { authoring } from '../../messages/authoring/index.js';
import { message, type Message, type MessageKey, type MessageValue } from '../../messages/message.js';
import type { Path } from '../../messages/refusal.js';
import { nearestName, suggest } from '../../messages/suggest.js';
import { ProblemError, type Issue, type Locator } from '../problem-error.js';
import { dataAt, isDataMap } from './data.js';

type SchemaIssue = z.core.$ZodIssue;

interface Finding {
  readonly path: Path;
  readonly message: Message;
  readonly atKey?: boolean;
}

const MOST_REPORTED = 20;

/** Parses the part of a file at `base`, or refuses it in an author's terms. */
export function validate<T>(schema: z.ZodType<T>, data: unknown, locate: Locator, base: Path = []): T {
  // Compiling a validator would use `Function`, and costs more than it saves on one file.
  const result = schema.safeParse(data, { error: noteKnownKeys, jitless: true });
  if (result.success) return result.data;
  const issues = explainAll(result.error.issues, [], data)
    .slice(0, MOST_REPORTED)
    .map(({ path, message, atKey }): Issue => ({ ...locate([...base, ...path], atKey), message }));
  throw new ProblemError(issues.sort((a, b) => a.line - b.line || a.column - b.column));
}

/** Only an error map sees the schema, so it passes on the keys that were allowed, as the issue's message. */
function noteKnownKeys(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'unrecognized_keys') return undefined;
  return Object.keys(dataAt(issue.inst, ['shape']) ?? {}).join(' ');
}

function explainAll(issues: readonly SchemaIssue[], base: Path, data: unknown): Finding[] {
  const pathOf = (issue: SchemaIssue): Path => [...base, ...issue.path.filter((key) => typeof key !== 'symbol')];
  // A misspelt key is also a missing one; once is enough.
  const meant = new Set(
    issues.flatMap((issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => [...pathOf(issue), nearestName(key, issue.message.split(' '))].join('/'))
        : [],
    ),
  );
  return issues
    .filter((issue) => !isBesideWrongKind(issue, issues))
    .filter((issue) => !meant.has(pathOf(issue).join('/')) || dataAt(data, pathOf(issue)) !== undefined)
    .flatMap((issue) => explain(issue, pathOf(issue), data));
}

/** Zod holds a text to the length of the list that was wanted in its place, which would say nothing to an author. */
function isBesideWrongKind({ code, path }: SchemaIssue, all: readonly SchemaIssue[]): boolean {
  const isBound = code === 'too_big' || code === 'too_small';
  return isBound && all.some((other) => other.code === 'invalid_type' && other.path.join('/') === path.join('/'));
}

function explain(issue: SchemaIssue, path: Path, data: unknown): Finding[] {
  const found = dataAt(data, path);
  const field = path.findLast((key) => typeof key === 'string') ?? 'this';
  const say = (key: MessageKey, values?: Message['values']): Finding[] => [
    { path, message: message(key, { field, found: describe(found), ...values }) },
  ];
  if (isMessageKey(issue.message)) return say(issue.message, issue.code === 'custom' ? issue.params : {});
  if (issue.code === 'unrecognized_keys') return issue.keys.map((key) => unknownKey(key, path, issue.message));
  if (found === undefined) return say('schema.missing');
  switch (issue.code) {
    case 'invalid_key':
      return [{ path, atKey: true, message: message('schema.name', { found: `"${field}"` }) }];
    case 'invalid_value':
      return say('schema.value', { suggestion: suggest(nameOf(found), issue.values.map(String)) });
    case 'too_big':
    case 'too_small':
      return say(boundKey(issue), { bound: Number(issue.code === 'too_big' ? issue.maximum : issue.minimum) });
    case 'invalid_union': {
      if ('options' in issue && issue.options) {
        return say('schema.value', { suggestion: suggest(nameOf(found), issue.options.filter(Boolean).map(String)) });
      }
      const closest = closestBranch(issue.errors);
      return closest ? explainAll(closest, path, data) : say('schema.type', { wanted: { or: wanted([issue]) } });
    }
    case 'invalid_type':
      return say('schema.type', { wanted: { or: wanted([issue]) } });
    default:
      return say('schema.other', { detail: issue.message });
  }
}

function isMessageKey(text: string): text is MessageKey {
  return Object.hasOwn(authoring, text);
}

function unknownKey(key: string, path: Path, known: string): Finding {
  const reason = /^\d+$/.test(key)
    ? message('schema.decimalComma', { key })
    : message('schema.unknownKey', { key, suggestion: suggest(key, known.split(' ')) });
  return { path: [...path, key], atKey: true, message: reason };
}

function boundKey(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall): MessageKey {
  const isBig = issue.code === 'too_big';
  if (issue.origin === 'array') return isBig ? 'schema.tooMany' : 'schema.tooFew';
  if (issue.origin === 'string') return isBig ? 'schema.tooLong' : 'schema.blank';
  if (isBig) return issue.inclusive ? 'schema.atMost' : 'schema.below';
  if (issue.minimum === 0) return issue.inclusive ? 'schema.negative' : 'schema.positive';
  return issue.inclusive ? 'schema.atLeast' : 'schema.above';
}

/** Whether a branch of a union failed on the very kind of value: a list where it wants a number, say. */
function isWrongKind(issues: readonly SchemaIssue[]): boolean {
  return issues.some(
    (issue) =>
      issue.path.length === 0 &&
      (issue.code === 'invalid_type' ||
        (issue.code === 'invalid_union' && issue.errors.length > 0 && issue.errors.every(isWrongKind))),
  );
}

/** The form that the author most likely meant: of the right kind, with the fewest faults. */
function closestBranch(branches: readonly SchemaIssue[][]): SchemaIssue[] | undefined {
  const weight = (issue: SchemaIssue): number => {
    if (issue.code === 'unrecognized_keys') return 1.5 * issue.keys.length;
    return issue.code === 'invalid_value' && issue.path.length === 0 ? 100 : 1;
  };
  const faults = (issues: SchemaIssue[]): number => issues.reduce((sum, issue) => sum + weight(issue), 0);
  return branches.filter((issues) => !isWrongKind(issues)).sort((a, b) => faults(a) - faults(b))[0];
}

const KINDS: Readonly<Record<string, MessageKey>> = {
  number: 'kind.number',
  int: 'kind.whole',
  string: 'kind.text',
  boolean: 'kind.boolean',
  array: 'kind.list',
  tuple: 'kind.list',
};

function wanted(issues: readonly SchemaIssue[]): Message[] {
  const keys = (issue: SchemaIssue): MessageKey[] => {
    if (issue.code === 'invalid_union') return issue.errors.flat().flatMap(keys);
    return issue.code === 'invalid_type' ? [KINDS[issue.expected] ?? 'kind.map'] : [];
  };
  return [...new Set(issues.flatMap(keys))].map((key) => message(key));
}

function nameOf(found: unknown): string {
  return typeof found === 'string' ? found.slice(0, 60) : JSON.stringify(found).slice(0, 60);
}

function describe(found: unknown): MessageValue {
  if (found === null || found === undefined) return message('kind.empty');
  if (Array.isArray(found))
    return message(found.length > 0 ? 'kind.listOf' : 'kind.emptyList', { count: found.length });
  if (isDataMap(found)) return message('kind.map');
  return typeof found === 'string' ? `"${nameOf(found)}"` : nameOf(found);
}
