import { v7 as uuid } from 'uuid';
import { withFloorsOf } from '../assignments/policy/grade.js';
import { marksDrafts, phaseAt } from '../assignments/policy/schedule.js';
import type { Db, Rules } from '../assignments/rules.js';
import type { Entry } from '../gradebook/ledger/entry.js';
import { replay } from '../gradebook/ledger/replay.js';
import { saveEntries } from '../gradebook/ledger/save-entries.js';
import { lockStandings, type Standing } from '../gradebook/ledger/standing.js';
import type { ProblemCache } from '../variants/problem-cache.js';
import { findWorkedVariants } from '../variants/worked-variants.js';

/**
 * Time can run out while a submission waits to be marked, and the worker then marks the draft first. That attempt
 * must not use up the student's last, or cost them a penalty, so the submission takes its place.
 */
export interface Overtaking {
  readonly submissionId: string;
  /** The tallies without it. */
  readonly tallies: Standing['tallies'];
}

export function mayBeOvertaken(rules: Rules, standing: Standing, now: Date): boolean {
  return marksDrafts(rules) && phaseAt(rules, standing, now) === 'closed';
}

/** An automatic attempt's id tells when it was made, as its `receivedAt` is the draft's. */
export function idAt(time: Date): string {
  return uuid({ msecs: time.getTime() });
}

export async function findOvertaking(
  db: Db,
  problems: ProblemCache,
  { rules, standing, variantId }: { rules: Rules; standing: Standing; variantId: string },
  receivedAt: Date,
): Promise<Overtaking | undefined> {
  const where = { variantId, isAutomatic: true, id: { gt: idAt(receivedAt) } };
  const automatic = await db.submission.findFirst({ where, select: { id: true } });
  if (!automatic) return undefined;

  const variants = (await findWorkedVariants(db, problems, [standing.id]))(standing.id);
  if (!variants.some(({ submissions }) => submissions.at(-1)?.id === automatic.id)) return undefined;
  const without = variants.map((variant) => ({
    ...variant,
    submissions: variant.submissions.filter(({ id }) => id !== automatic.id),
  }));
  return { submissionId: automatic.id, tallies: withFloorsOf(standing.tallies, replay(rules, standing, without)) };
}

/** False, with nothing written, if the standing has changed since it was read. */
export async function saveInPlaceOf(tx: Db, { submissionId }: Overtaking, entry: Entry, now: Date): Promise<boolean> {
  const { id, revision } = entry.standing;
  const [locked] = await lockStandings(tx, [id]);
  if (locked?.revision !== revision) return false;
  await tx.submission.delete({ where: { id: submissionId } });
  await saveEntries(tx, [entry]);
  // The draft may hold something newer still.
  await tx.participation.update({ where: { id }, data: { reviewAt: now } });
  return true;
}
