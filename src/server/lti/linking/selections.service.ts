import { Injectable } from '@nestjs/common';
import { AssignmentJobs } from '../../assignments/assignment-jobs.js';
import { publishAssignment } from '../../assignments/publishing/publish.js';
import { RULES_PARTS, toRules, type Db, type Rules } from '../../assignments/rules.js';
import { lockCourse } from '../../courses/find-course.js';
import type { Auth } from '../../identity/access/auth.js';
import { requireRole } from '../../identity/access/course-access.js';
import { hashSecret, newSecret } from '../../identity/secrets.js';
import { Clock } from '../../infrastructure/clock.js';
import type { Prisma } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError, invalid, notFound } from '../../infrastructure/http/api-error.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { onlyCallFailure } from '../../outgoing/call-failure.js';
import { ToolKeys } from '../keys/tool-keys.js';
import { LaunchFault } from '../pages/launch-fault.js';
import { oweColumn } from '../passback/owed-scores.js';
import { deepLinkingSettings, type DeepLinkingSettings } from '../protocol/launch-message.js';
import { toolAddresses } from '../registration/tool-configuration.js';
import { deepLinkingResponse, lineItemOf } from './content-items.js';
import type { ChoiceBody, ChoiceReply, SelectionView } from './selections.schemas.js';

const include = { link: true, context: { include: { deployment: { include: { platform: true } } } } } as const;
type Selection = Prisma.LtiSelectionGetPayload<{ include: typeof include }> & { request?: DeepLinkingSettings };

/** What the picker shows, and what comes of the instructor's choice. */
@Injectable()
export class SelectionsService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly keys: ToolKeys,
    private readonly jobs: AssignmentJobs,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  async get(auth: Auth, id: string): Promise<SelectionView> {
    const { courseId, link, request } = await this.find(auth, id);
    const purpose = request ? 'deep-linking' : 'link';
    return { id, courseId, purpose, linkTitle: link?.title ?? null, acceptsMany: request?.accept_multiple ?? false };
  }

  async choose(auth: Auth, id: string, { assignmentIds, publish }: ChoiceBody): Promise<ChoiceReply> {
    const selection = await this.find(auth, id);
    const chosen = await this.findChosen(selection, [...new Set(assignmentIds)]);
    const response = selection.request ? await this.respond(selection, selection.request, chosen) : null;
    const drafts = chosen.filter(({ publishedAt }) => publish && !publishedAt);
    await this.prisma.$transaction(async (tx) => {
      await lockCourse(tx, selection.courseId);
      for (const draft of drafts) await publishAssignment(tx, draft.id, this.clock.now());
      for (const assignment of chosen) await this.tie(tx, selection, assignment);
    });
    for (const draft of drafts) this.jobs.deal(draft.id);
    return { response };
  }

  /** The answer that a ticket stands for, once. */
  async redeem(ticket: string): Promise<{ returnUrl: string; jwt: string }> {
    const where = { ticketHash: hashSecret(ticket), expiresAt: { gt: this.clock.now() } };
    const selection = await this.prisma.ltiSelection.findUnique({ where });
    const { count } = await this.prisma.ltiSelection.deleteMany({ where });
    if (!selection?.response || count === 0) {
      throw new LaunchFault('selection-over', 'This choice has already been sent to the LMS, or has expired.');
    }
    return { returnUrl: deepLinkingSettings.parse(selection.settings).deep_link_return_url, jwt: selection.response };
  }

  private async find(auth: Auth, id: string): Promise<Selection> {
    const where = { id, expiresAt: { gt: this.clock.now() } };
    const selection = await this.prisma.ltiSelection.findUnique({ where, include });
    if (!selection) throw notFound('selection');
    requireRole(auth, selection.courseId, 'instructor', 'selection');
    return { ...selection, request: selection.link ? undefined : deepLinkingSettings.parse(selection.settings) };
  }

  private async findChosen({ courseId, request }: Selection, ids: string[]): Promise<Rules[]> {
    const refuse = (message: string) => invalid([{ path: 'assignmentIds', message }]);
    if (ids.length > 1 && !request?.accept_multiple) throw refuse('The LMS takes only one assignment here');
    const rows = await this.prisma.assignment.findMany({ where: { id: { in: ids }, courseId }, include: RULES_PARTS });
    if (rows.length < ids.length) throw refuse('Must be assignments of this course');
    return rows.map(toRules).sort((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
  }

  private async respond(
    { id, context }: Selection,
    request: DeepLinkingSettings,
    chosen: Rules[],
  ): Promise<ChoiceReply['response']> {
    const { publicUrl } = this.settings;
    const claims = deepLinkingResponse(context.deployment, request, chosen, toolAddresses(publicUrl).launchUrl);
    const jwt = await this.keys.sign(claims).catch((error: unknown) => {
      throw new ApiError(409, 'key-unreadable', onlyCallFailure(error).message);
    });
    const { secret, hash } = newSecret();
    await this.prisma.ltiSelection.update({ where: { id }, data: { response: jwt, ticketHash: hash } });
    return { page: `${publicUrl}/lti/choose?ticket=${secret}`, returnUrl: request.deep_link_return_url, jwt };
  }

  /** A new link is noted before its first launch, since students may reach its assignment through another. */
  private async tie(tx: Db, { courseId, linkId, request }: Selection, assignment: Rules): Promise<void> {
    const assignmentId = assignment.id;
    if (linkId) {
      const link = await tx.ltiLink.update({ where: { id: linkId }, data: { assignmentId, isCopy: false } });
      return oweColumn(tx, link, this.clock.now());
    }
    const isGraded = request?.accept_lineitem !== false && lineItemOf(assignment);
    if (!isGraded || (await tx.ltiLink.count({ where: { assignmentId, isActive: true } }))) return;
    await tx.ltiLink.create({ data: { courseId, assignmentId, namedId: assignmentId, title: assignment.title } });
  }
}
