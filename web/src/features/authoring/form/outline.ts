import { parseDocument } from 'yaml';
import { removeAt, setAt } from '../source/yaml-edits.js';

export type Entry = Record<string, unknown>;

/** The parts of a problem that the form can change. */
export interface Outline {
  head: Entry;
  parameters: [name: string, entry: Entry][];
  answers: [name: string, entry: Entry][];
}

export const TOLERANCE_KINDS = ['relative', 'absolute', 'sigFigs', 'decimals'] as const;
export type ToleranceKind = (typeof TOLERANCE_KINDS)[number];

export const USUAL_TOLERANCES: Record<ToleranceKind, number> = { relative: 0.01, absolute: 1, sigFigs: 3, decimals: 1 };

export function isEntry(value: unknown): value is Entry {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function entriesOf(value: unknown): [string, Entry][] {
  return Object.entries(isEntry(value) ? value : {}).filter((pair): pair is [string, Entry] => isEntry(pair[1]));
}

/** Undefined while the text is not sound YAML. Derived parameters have nothing to set, and are left out. */
export function outlineOf(source: string): Outline | undefined {
  const document = parseDocument(source);
  try {
    const head: unknown = document.errors.length === 0 && document.toJS();
    if (!isEntry(head)) return undefined;
    return {
      head,
      parameters: entriesOf(head.parameters).filter(([, entry]) => !('value' in entry)),
      answers: entriesOf(head.answers),
    };
  } catch {
    // An alias that names no anchor is found only here.
    return undefined;
  }
}

export function toleranceOf({ tolerance }: Entry): { kind: ToleranceKind; size: number; all: Entry } {
  const all = isEntry(tolerance) ? tolerance : {};
  const kind = TOLERANCE_KINDS.find((name) => typeof all[name] === 'number') ?? 'relative';
  return { kind, size: Number(all[kind] ?? USUAL_TOLERANCES[kind]), all };
}

/** `60, 80, left` as numbers and words. */
export function readList(text: string): (number | string)[] {
  return text
    .split(/[,;،]/)
    .map((item) => item.trim())
    .filter(Boolean)
    .map((item) => (Number.isFinite(Number(item)) ? Number(item) : item));
}

/** The examples stop expecting it too, or they would fail. */
export function withoutAnswer(source: string, name: string): string {
  const examples = outlineOf(source)?.head.examples;
  const paths = (Array.isArray(examples) ? examples : []).map((_, index) => ['examples', index, 'expect', name]);
  return [['answers', name], ...paths].reduce(removeAt, source);
}

/** Asks for a result under a name made from it: `members.AB.force` becomes `members_AB_force`. */
export function withAnswer(
  source: string,
  answer: { value: string; unit?: string; label?: string; kind?: string },
): string {
  const taken = outlineOf(source)?.answers.map(([name]) => name) ?? [];
  const stem = /^[a-z][\w.]*$/i.test(answer.value) ? answer.value.replaceAll('.', '_') : 'answer';
  let name = stem;
  for (let number = 2; taken.includes(name); number++) name = `${stem}${number}`;
  return setAt(source, ['answers', name], answer);
}
