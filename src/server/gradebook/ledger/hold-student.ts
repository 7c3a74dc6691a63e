import { ensureStanding } from '../../assignments/participations.js';
import { findRules, type Db, type Rules } from '../../assignments/rules.js';
import { notFound } from '../../infrastructure/http/api-error.js';
import { lockStandings, type Standing } from './standing.js';

/** Locks one student's standing, and gives it with the rules as they are under that lock. */
export async function holdStudent(
  tx: Db,
  assignment: Rules,
  userId: string,
  now: Date,
): Promise<{ rules: Rules; standing: Standing }> {
  const { id } = await ensureStanding(tx, assignment, userId, now);
  const [standing] = await lockStandings(tx, [id]);
  if (!standing) throw notFound('student');
  return { standing, rules: await findRules(tx, assignment.id) };
}
