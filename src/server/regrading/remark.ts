import { previewAnswer, redrawVariant, withMistakes, type Marks } from '../../engine/index.js';
import { neverBelow, totalPoints, type Scores } from '../assignments/policy/grade.js';
import type { Rules } from '../assignments/rules.js';
import { replay } from '../gradebook/ledger/replay.js';
import type { Standing } from '../gradebook/ledger/standing.js';
import type { RegradeEffect } from '../infrastructure/database/generated/client.js';
import { mark } from '../submissions/marking.js';
import type { StoredSubmission } from '../submissions/stored-submission.js';
import type { DealtVariant, Drawing } from '../variants/dealt-variant.js';
import type { Edition } from '../variants/edition.js';
import { outlineOf } from '../variants/outline.js';
import type { WorkedVariant } from '../variants/worked-variants.js';

export interface Correction {
  readonly problemVersionId: string;
  readonly edition: Edition;
}

/** One student's work, marked again. */
export interface Remarked {
  readonly rules: Rules;
  readonly standing: Standing;
  readonly tallies: Scores['tallies'];
  readonly talliesNeverLower: Scores['tallies'];
  readonly effect: Omit<RegradeEffect, 'regradeId'>;
  /** Only those that differ from what is stored. */
  readonly drawings: { id: string; problemVersionId: string; fingerprint: string; drawing: Drawing }[];
  readonly marks: { id: string; marks: Marks }[];
}

export interface Remarking {
  readonly rules: Rules;
  /** By the id of any version of the same problem. */
  readonly corrections: ReadonlyMap<string, Correction>;
  readonly describeFailure: (error: unknown) => string;
}

/** The student keeps their parameters, and what they typed is marked under the corrected problem and present rules. */
export function remark(
  { rules, corrections, describeFailure }: Remarking,
  standing: Standing,
  variants: readonly WorkedVariant[],
): Remarked {
  let failure: string | null = null;
  const pairs = variants.map((old) => {
    try {
      return { old, fresh: remarkVariant(rules, old, corrections.get(old.problemVersionId) ?? old) };
    } catch (error) {
      failure = describeFailure(error);
      return { old, fresh: old };
    }
  });
  const tallies = replay(
    rules,
    standing,
    pairs.map(({ fresh }) => fresh),
  );
  const talliesNeverLower = neverBelow(standing.tallies, tallies);
  const { id: participationId, points: before, overrides } = standing;
  const after = totalPoints(rules.items, { tallies, overrides });
  const afterNeverLower = totalPoints(rules.items, { tallies: talliesNeverLower, overrides });
  return {
    rules,
    standing,
    tallies,
    talliesNeverLower,
    effect: { participationId, before, after, afterNeverLower, failure },
    drawings: pairs.flatMap(({ old, fresh: { id, problemVersionId, drawing } }) => {
      const isSame = problemVersionId === old.problemVersionId && isSameJson(drawing, old.drawing);
      return isSame ? [] : [{ id, problemVersionId, fingerprint: drawing.fingerprint, drawing }];
    }),
    marks: pairs.flatMap(({ old, fresh }) =>
      fresh.submissions.flatMap(({ id, marks }, index) =>
        isSameJson(marks, old.submissions[index]?.marks) ? [] : [{ id, marks }],
      ),
    ),
  };
}

function remarkVariant(rules: Rules, old: WorkedVariant, { problemVersionId, edition }: Correction): WorkedVariant {
  const { problem } = edition;
  const drawing = withMistakes(problem, redrawVariant(problem, old.drawing));
  const redrawn = { ...old, problemVersionId, edition, drawing, outline: outlineOf(problem, drawing) };
  return {
    ...redrawn,
    submissions: old.submissions.map((work) => ({ ...work, marks: markAgain(rules, redrawn, work) })),
  };
}

/**
 * The student cannot retype a text that would now be sent back as unclear, or read as something else: `55`, typed
 * beside "mm", once the box asks for metres. Unless it is now right, it is marked as it was first read.
 */
function markAgain(rules: Rules, variant: DealtVariant, { typed, locale, marks: first }: StoredSubmission): Marks {
  const { edition, drawing } = variant;
  const marks = mark(rules, variant, { typed, locale });
  const asRead = Object.entries(marks.answers).flatMap(([name, now]) => {
    const readAs = first.answers[name]?.readAs;
    if (!readAs || readAs === now.readAs || now.status === 'correct') return [];
    const { status } = previewAnswer(edition.problem, drawing, name, readAs, locale);
    return status === 'read' ? [[name, readAs] as const] : [];
  });
  if (asRead.length === 0) return marks;
  return mark(rules, variant, { locale, typed: { ...typed, ...Object.fromEntries(asRead) } });
}

function isSameJson(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}
