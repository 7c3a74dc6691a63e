import { createHash } from 'node:crypto';

/**
 * The problem that one student gets in one slot of a pool. Each student has their own fixed order of the pool and takes
 * from the front, so their slots differ, and drawing more later leaves the earlier ones as they were.
 */
export function chooseFromPool<Candidate extends { readonly problemId: string }>(
  candidates: readonly Candidate[],
  slot: number,
  student: string,
): Candidate | undefined {
  if (candidates.length === 1) return candidates[slot];
  return candidates
    .map((candidate) => ({
      candidate,
      rank: createHash('sha256')
        .update(student + candidate.problemId)
        .digest(),
    }))
    .sort((first, second) => first.rank.compare(second.rank))[slot]?.candidate;
}
