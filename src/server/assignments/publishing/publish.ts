import { pinUnusedToLatest } from '../items.js';
import { dealAgain, endTrials } from '../participations.js';
import { lockRules, reviseRules, type Db } from '../rules.js';

/**
 * Publishing again tries the failed variants once more, under the latest version of any problem that no student has.
 * The caller checks access, and after the commit calls `AssignmentJobs.deal`.
 */
export async function publishAssignment(tx: Db, assignmentId: string, now: Date): Promise<void> {
  const rules = await lockRules(tx, assignmentId);
  await reviseRules(tx, rules, { publishedAt: rules.publishedAt ?? now }, now);
  if (!rules.publishedAt) await endTrials(tx, assignmentId);
  await pinUnusedToLatest(tx, assignmentId);
  await dealAgain(tx, assignmentId);
}
