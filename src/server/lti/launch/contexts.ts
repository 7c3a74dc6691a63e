import type { Db } from '../../assignments/rules.js';
import { courseBody } from '../../courses/courses.schemas.js';
import { after, HOUR_MS } from '../../identity/durations.js';
import type { LtiContext } from '../../infrastructure/database/generated/client.js';
import { errorCode } from '../../infrastructure/operator-error.js';
import { LaunchFault } from '../pages/launch-fault.js';
import type { LaunchMessage } from '../protocol/launch-message.js';

export function findContext(db: Db, deploymentId: string, launch: LaunchMessage): Promise<LtiContext | null> {
  return db.ltiContext.findUnique({ where: { deploymentId_lmsId: { deploymentId, lmsId: contextIdOf(launch) } } });
}

/** The course of a launch, made if this is its first, with the service addresses that the launch gave. */
export async function enterContext(
  db: Db,
  deploymentId: string,
  launch: LaunchMessage,
  now: Date,
): Promise<LtiContext> {
  const context = (await findContext(db, deploymentId, launch)) ?? (await createContext(db, deploymentId, launch, now));
  const services = {
    lineItemsUrl: launch.grades?.lineitems ?? context.lineItemsUrl,
    gradeScopes: launch.grades?.scope ?? context.gradeScopes,
    rosterUrl: launch.roster?.context_memberships_url ?? context.rosterUrl,
  };
  // A class that arrives together would otherwise queue for this one row.
  const isSame = Object.entries(services).every(
    ([field, value]) => String(value) === String(context[field as keyof typeof services]),
  );
  if (isSame && now < after(context.launchedAt, HOUR_MS)) return context;

  const { courseId, rosterDueAt } = context;
  const isRosterDue = services.rosterUrl !== null && rosterDueAt === null;
  const data = { ...services, launchedAt: now, ...(isRosterDue && { rosterDueAt: now }) };
  return db.ltiContext.update({ where: { courseId }, data });
}

async function createContext(db: Db, deploymentId: string, launch: LaunchMessage, now: Date): Promise<LtiContext> {
  const lmsId = contextIdOf(launch);
  const name = launch.context?.title ?? launch.context?.label ?? launch.resource_link?.title ?? `Course ${lmsId}`;
  const timeZone = courseBody.shape.timeZone.safeParse(launch.custom?.time_zone).data;
  const course = { create: { name: name.slice(0, 200), timeZone } };
  try {
    const deployment = { connect: { id: deploymentId } };
    return await db.ltiContext.create({ data: { lmsId, launchedAt: now, course, deployment } });
  } catch (error) {
    const madeMeanwhile = errorCode(error) === 'P2002' && (await findContext(db, deploymentId, launch));
    if (!madeMeanwhile) throw error;
    return madeMeanwhile;
  }
}

/** LTI allows a link outside any course. Such a link is a course by itself. */
function contextIdOf({ context, resource_link: link }: LaunchMessage): string {
  if (context) return context.id;
  if (link?.id) return `link ${link.id}`;
  throw new LaunchFault('bad-claims', 'The LMS named no course. Choose the assignment from inside one.');
}
