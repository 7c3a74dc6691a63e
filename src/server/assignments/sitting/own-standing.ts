import { UNTOUCHED, type Standing } from '../../gradebook/ledger/standing.js';
import type { Auth } from '../../identity/access/auth.js';
import { isStaff, requireRole } from '../../identity/access/course-access.js';
import { requireParticipant } from '../assignment-access.js';
import { ensureStanding, findStanding } from '../participations.js';
import { findRules, type Db, type Rules } from '../rules.js';

/** The caller's standing, as a student or in a trial. */
export async function ownStanding(
  db: Db,
  auth: Auth,
  assignmentId: string,
  now: Date,
): Promise<{ rules: Rules; standing: Standing }> {
  const rules = await findRules(db, assignmentId);
  const role = requireRole(auth, rules.courseId, 'member', 'assignment');
  const trial = isStaff(role) ? await findStanding(db, assignmentId, auth.userId) : null;
  requireParticipant(role, rules, trial ?? UNTOUCHED);
  return { rules, standing: trial ?? (await ensureStanding(db, rules, auth.userId, now)) };
}
