import type { Db } from '../assignments/rules.js';
import type { Draft } from '../infrastructure/database/generated/client.js';
import { toStoredSubmission, type StoredSubmission } from '../submissions/stored-submission.js';
import type { DealtVariant } from './dealt-variant.js';
import type { ProblemCache } from './problem-cache.js';

export interface WorkedVariant extends DealtVariant {
  readonly submissions: readonly StoredSubmission[];
  readonly draft: Draft | null;
}

/** Each participation's variants, with their attempts, both oldest first. */
export async function findWorkedVariants(
  db: Db,
  problems: ProblemCache,
  participationIds: readonly string[],
): Promise<(participationId: string) => WorkedVariant[]> {
  const rows = await db.variant.findMany({
    where: { participationId: { in: [...participationIds] } },
    include: { submissions: { orderBy: { attempt: 'asc' } }, draft: true },
    orderBy: { round: 'asc' },
  });
  const variants = new Map(participationIds.map((id): [string, WorkedVariant[]] => [id, []]));
  for (const row of rows) {
    const variant = await problems.variant(db, row);
    const submissions = row.submissions.map(toStoredSubmission);
    variants.get(row.participationId)?.push({ ...variant, submissions, draft: row.draft });
  }
  return (participationId) => variants.get(participationId) ?? [];
}

/** One participation's variants, oldest first, without their attempts. */
export async function findDealtVariants(
  db: Db,
  problems: ProblemCache,
  participationId: string,
): Promise<DealtVariant[]> {
  const variants = [];
  for (const row of await db.variant.findMany({ where: { participationId }, orderBy: { round: 'asc' } })) {
    variants.push(await problems.variant(db, row));
  }
  return variants;
}
