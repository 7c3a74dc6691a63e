import type { Db } from '../../assignments/rules.js';
import type { LtiDeployment, LtiPlatform } from '../../infrastructure/database/generated/client.js';
import { LaunchFault } from '../pages/launch-fault.js';

const MOST_AWAITING_APPROVAL = 100;

/**
 * The deployment of a verified launch. Schools can share one registration, as on Blackboard, so an unknown one is
 * only noted for an administrator to approve.
 */
export async function approvedDeployment(db: Db, platform: LtiPlatform, lmsId: string): Promise<LtiDeployment> {
  const platformId = platform.id;
  const where = { platformId_lmsId: { platformId, lmsId } };
  const deployment = (await db.ltiDeployment.findUnique({ where })) ?? (await noteDeployment(db, platformId, lmsId));
  if (deployment?.isApproved) return deployment;
  const remedy = `Approve it in Varignon, under Administration, LMS, ${platform.name}.`;
  throw new LaunchFault('unknown-deployment', `The deployment ${lmsId} has not been approved. ${remedy}`);
}

async function noteDeployment(db: Db, platformId: string, lmsId: string): Promise<LtiDeployment | null> {
  if ((await db.ltiDeployment.count({ where: { platformId, isApproved: false } })) >= MOST_AWAITING_APPROVAL)
    return null;
  // One statement, so that a second launch at the same moment waits for it and finds the deployment approved.
  await db.$executeRaw`
    WITH first AS (
      UPDATE "LtiPlatform" SET "awaitsFirstDeployment" = false
      WHERE id = ${platformId}::uuid AND "awaitsFirstDeployment" RETURNING id
    )
    INSERT INTO "LtiDeployment" (id, "platformId", "lmsId", "isApproved")
    SELECT gen_random_uuid(), ${platformId}::uuid, ${lmsId}, EXISTS (SELECT FROM first)
    ON CONFLICT DO NOTHING`;
  return db.ltiDeployment.findUnique({ where: { platformId_lmsId: { platformId, lmsId } } });
}
