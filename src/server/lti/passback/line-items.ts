import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { findRules } from '../../assignments/rules.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { CallFailure, onlyCallFailure } from '../../outgoing/call-failure.js';
import { readJson } from '../../outgoing/reply.js';
import { lineItemOf } from '../linking/content-items.js';
import { lmsId, optional, serviceUrl } from '../protocol/fields.js';
import { MEDIA_TYPES, SCOPES } from '../protocol/names.js';
import { LmsClient, requireSameOrigin } from '../services/lms-client.js';
import type { DueLink } from './due-scores.js';

const listed = z.object({ id: serviceUrl, resourceLinkId: optional(lmsId), resourceId: optional(lmsId) });
type Listed = z.infer<typeof listed>;

/** Finds the column of a link whose launches name none, or makes it. */
@Injectable()
export class LineItems {
  constructor(
    private readonly prisma: PrismaService,
    private readonly lms: LmsClient,
  ) {}

  async urlFor(link: DueLink): Promise<string> {
    if (link.lineItemUrl) return link.lineItemUrl;
    const { lineItemsUrl } = link.context;
    if (!lineItemsUrl) throw noColumn('The LMS offers Varignon no grade service in this course.');

    // Creating is not idempotent, so the list is read first: an earlier attempt may have got through.
    const others = await this.prisma.ltiLink.findMany({
      where: { courseId: link.courseId, assignmentId: { not: link.assignmentId } },
    });
    const free = (await this.list(link, lineItemsUrl)).filter(({ id }) =>
      others.every(({ lineItemUrl }) => lineItemUrl !== id),
    );
    const { id: url } = columnOf(link, free) ?? (await this.create(link, lineItemsUrl));
    requireSameOrigin(url, lineItemsUrl);
    await this.prisma.ltiLink.updateMany({ where: { id: link.id, lineItemUrl: null }, data: { lineItemUrl: url } });
    return url;
  }

  private list({ context }: DueLink, url: string): Promise<Listed[]> {
    const scope = [SCOPES.lineItems, SCOPES.readLineItems].find((scope) => context.gradeScopes.includes(scope));
    if (!scope) throw noColumn('The activity takes no grades, and the LMS does not let Varignon look for a column.');
    const service = { platform: context.deployment.platform, scope, mediaType: MEDIA_TYPES.lineItems };
    return this.lms.readAll(service, url, z.array(listed));
  }

  private async create({ context, lmsId, assignmentId }: DueLink, url: string): Promise<Listed> {
    // The instructor may have left the LMS's form without saving it.
    if (!lmsId) throw noColumn('The activity has not been saved in the LMS, or has never been opened there.');
    const lineItem = assignmentId && lineItemOf(await findRules(this.prisma, assignmentId));
    if (!lineItem || !context.gradeScopes.includes(SCOPES.lineItems)) {
      throw noColumn('The activity takes no grades, and the LMS does not let Varignon add a column.');
    }
    const service = { platform: context.deployment.platform, scope: SCOPES.lineItems, mediaType: MEDIA_TYPES.lineItem };
    const reply = await this.lms.post(service, url, { ...lineItem, resourceLinkId: lmsId }).catch((error: unknown) => {
      // Moodle refuses only when the activity has been deleted.
      if (onlyCallFailure(error).isTransient || service.platform.product === 'moodle') throw error;
      // Canvas ties no column to a link that is a module item, but makes one that stands alone.
      return this.lms.post(service, url, lineItem);
    });
    return readJson(reply, listed);
  }
}

/** A copied course's columns keep the `resourceId` of the assignment that they were first made for. */
function columnOf({ lmsId, assignmentId, namedId }: DueLink, columns: Listed[]): Listed | undefined {
  const isForAssignment = ({ resourceId }: Listed) => resourceId === assignmentId || resourceId === namedId;
  if (!lmsId) return columns.find(isForAssignment);
  const ofLink = columns.filter(({ resourceLinkId }) => resourceLinkId === lmsId);
  const alone = columns.filter(({ resourceLinkId }) => !resourceLinkId);
  return ofLink.find(isForAssignment) ?? ofLink[0] ?? alone.find(isForAssignment);
}

function noColumn(cause: string): CallFailure {
  return new CallFailure('no-column', cause);
}
