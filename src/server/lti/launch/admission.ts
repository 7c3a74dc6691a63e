import { Injectable } from '@nestjs/common';
import { enrolmentQueue } from '../../courses/enrolment-queue.js';
import { Clock } from '../../infrastructure/clock.js';
import type { LtiContext, LtiPlatform } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Jobs } from '../../infrastructure/queue/jobs.js';
import { LaunchFault } from '../pages/launch-fault.js';
import { oweMissing } from '../passback/owed-scores.js';
import { personIn, type LaunchMessage } from '../protocol/launch-message.js';
import { roleFrom, type LmsRole } from '../protocol/roles.js';
import { enrolFromLms, voidLinksOfFormerInstructors } from '../roster/enrol-from-lms.js';
import { enterContext, findContext } from './contexts.js';
import { approvedDeployment } from './deployments.js';

/** Someone whom a launch has brought into a course. */
export interface Visitor {
  context: LtiContext;
  userId: string;
  role: LmsRole;
}

/** Makes the course and the person on a first launch, and gives them the rights that this launch says they have. */
@Injectable()
export class Admission {
  constructor(
    private readonly prisma: PrismaService,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
  ) {}

  async admit(platform: LtiPlatform, launch: LaunchMessage): Promise<Visitor> {
    const deployment = await approvedDeployment(this.prisma, platform, launch.deployment_id);
    const { sub: subject } = launch;
    if (!subject) throw new LaunchFault('anonymous', 'The launch names no user (sub), so it could not be graded.');
    const role = roleFrom(launch.roles);
    if (!role) return this.turnAway(deployment.id, subject, launch);

    await this.noteProduct(platform, launch);
    const now = this.clock.now();
    const context = await enterContext(this.prisma, deployment.id, launch, now);
    const { courseId } = context;
    const isDesigner = role === 'designer';
    const person = { subject, ...personIn(launch), role: isDesigner ? ('instructor' as const) : role };
    const userId = await this.prisma.$transaction(async (tx) => {
      const [userId = ''] = await enrolFromLms(tx, { courseId, issuer: platform.issuer }, [person], now);
      // It is the session that limits a designer, so one from a launch in another role must end.
      await tx.token.deleteMany({ where: { userId, courseId, authoringOnly: !isDesigner } });
      await voidLinksOfFormerInstructors(tx, courseId);
      if (role === 'student') await oweMissing(tx, courseId, now, userId);
      return userId;
    });
    this.jobs.enqueue(enrolmentQueue, { courseId }, { key: courseId });
    return { context, userId, role };
  }

  /** Whatever rights an earlier launch gave them end here. Their work stays. */
  private async turnAway(deploymentId: string, subject: string, launch: LaunchMessage): Promise<never> {
    const context = await findContext(this.prisma, deploymentId, launch);
    if (context) {
      await this.prisma.membership.deleteMany({ where: { courseId: context.courseId, ltiMember: { subject } } });
      await voidLinksOfFormerInstructors(this.prisma, context.courseId);
    }
    const roles = launch.roles.slice(0, 10).join(', ') || 'none';
    throw new LaunchFault('no-role', `Only a role in the course itself gives rights. The LMS sent these: ${roles}.`);
  }

  private async noteProduct({ id, product: known }: LtiPlatform, launch: LaunchMessage): Promise<void> {
    const product = launch.tool_platform?.product_family_code?.toLowerCase();
    if (product && product !== known) await this.prisma.ltiPlatform.update({ where: { id }, data: { product } });
  }
}
