import type { JWTPayload } from 'jose';
import { randomUUID } from 'node:crypto';
import { maxPoints } from '../../assignments/policy/grade.js';
import type { Rules } from '../../assignments/rules.js';
import type { LtiDeployment, LtiPlatform } from '../../infrastructure/database/generated/client.js';
import type { DeepLinkingSettings } from '../protocol/launch-message.js';
import { DEEP_LINKING, linkCustom, LTI, LTI_VERSION } from '../protocol/names.js';

export interface LineItem {
  label: string;
  scoreMaximum: number;
  resourceId: string;
  tag: string;
}

/** The gradebook column of an assignment. One that is worth nothing has none. */
export function lineItemOf({ id, title, items }: Rules): LineItem | undefined {
  const scoreMaximum = maxPoints(items);
  return scoreMaximum > 0 ? { label: title, scoreMaximum, resourceId: id, tag: 'varignon' } : undefined;
}

/** The claims that tell the LMS what was chosen. No assignments means that the instructor cancelled. */
export function deepLinkingResponse(
  { platform, lmsId }: LtiDeployment & { platform: LtiPlatform },
  settings: DeepLinkingSettings,
  assignments: Rules[],
  launchUrl: string,
): JWTPayload {
  return {
    iss: platform.clientId,
    aud: platform.issuer,
    nonce: randomUUID(),
    [`${LTI}message_type`]: 'LtiDeepLinkingResponse',
    [`${LTI}version`]: LTI_VERSION,
    [`${LTI}deployment_id`]: lmsId,
    [`${DEEP_LINKING}data`]: settings.data ?? undefined,
    [`${DEEP_LINKING}content_items`]: assignments.map((assignment) => {
      // Moodle leaves `accept_lineitem` out, and honours a line item all the same.
      const lineItem = settings.accept_lineitem === false ? undefined : lineItemOf(assignment);
      return contentItem(
        assignment,
        launchUrl,
        lineItem && platform.product === 'moodle' ? forMoodle(lineItem) : lineItem,
      );
    }),
  };
}

/** The URL names no assignment, since Canvas keeps it as it is in a copied course. */
function contentItem(assignment: Rules, url: string, lineItem?: LineItem): object {
  const { id, title, opensAt, dueAt, closesAt } = assignment;
  return {
    type: 'ltiResourceLink',
    title,
    url,
    custom: linkCustom(id),
    lineItem,
    // The link never closes: students come back to read their marks and the solutions.
    available: period(opensAt, null),
    submission: period(opensAt, dueAt ?? closesAt),
  };
}

/** Moodle takes only a whole maximum up to 100, and drops one of several activities in silence. It scales the scores. */
function forMoodle(lineItem: LineItem): LineItem {
  const { scoreMaximum } = lineItem;
  return Number.isInteger(scoreMaximum) && scoreMaximum <= 100 ? lineItem : { ...lineItem, scoreMaximum: 100 };
}

function period(start: Date | null, end: Date | null): object | undefined {
  return start || end ? { startDateTime: start?.toISOString(), endDateTime: end?.toISOString() } : undefined;
}
