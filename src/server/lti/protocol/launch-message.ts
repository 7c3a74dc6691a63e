import { z } from 'zod';
import { isLanguageTag } from '../../identity/fields.js';
import { isUuid } from '../../infrastructure/http/id-param.js';
import { LaunchFault } from '../pages/launch-fault.js';
import { label, lmsId, nameOf, optional, personFields, serviceUrl } from './fields.js';
import { DEEP_LINKING, GRADES_CLAIM, LTI, LTI_VERSION, ROSTER_CLAIM } from './names.js';

const flag = optional(z.union([z.boolean(), z.stringbool()]));

export const deepLinkingSettings = z.object({
  deep_link_return_url: serviceUrl,
  accept_types: z.array(lmsId),
  accept_multiple: flag,
  accept_lineitem: flag,
  data: z.json().optional(),
});
export type DeepLinkingSettings = z.infer<typeof deepLinkingSettings>;

const common = z.object({
  ...personFields,
  sub: lmsId.nullish(),
  locale: label,
  version: z.literal(LTI_VERSION),
  deployment_id: lmsId,
  roles: z.array(z.string()),
  context: z.object({ id: lmsId, label, title: label }).nullish(),
  tool_platform: optional(z.object({ product_family_code: label })),
  launch_presentation: optional(z.object({ locale: label })),
  lis: optional(z.object({ person_sourcedid: label })),
  ext: optional(z.object({ user_username: label })),
  custom: optional(z.object({ assignment_id: label, context_history: optional(z.string()), time_zone: label })),
  grades: optional(
    z.object({ scope: optional(z.array(lmsId)), lineitems: optional(serviceUrl), lineitem: optional(serviceUrl) }),
  ),
  roster: optional(z.object({ context_memberships_url: serviceUrl })),
});

const message = z.discriminatedUnion('message_type', [
  common.extend({
    message_type: z.literal('LtiResourceLinkRequest'),
    target_link_uri: z.url(),
    resource_link: z.object({ id: lmsId, title: label }),
  }),
  common.extend({
    message_type: z.literal('LtiDeepLinkingRequest'),
    target_link_uri: z.url().nullish(),
    resource_link: z
      .object({ id: z.null('Must be absent from a deep-linking request').optional(), title: label })
      .nullish(),
    deep_linking_settings: deepLinkingSettings,
  }),
]);

/** The claims of a launch, by the last part of their names. */
export type LaunchMessage = z.infer<typeof message>;
export type LinkLaunch = Extract<LaunchMessage, { message_type: 'LtiResourceLinkRequest' }>;

const PLAIN_CLAIMS = ['sub', 'locale', ...Object.keys(personFields)];

/** Checks the claims of a token whose signature has been verified. Unknown claims are ignored. */
export function readLaunchMessage(claims: Record<string, unknown>, toolOrigin: string): LaunchMessage {
  const underLti = Object.entries(claims).filter(([name]) => name.startsWith(LTI));
  const result = message.safeParse({
    ...Object.fromEntries(underLti.map(([name, value]) => [name.slice(LTI.length), value])),
    ...Object.fromEntries(PLAIN_CLAIMS.map((name) => [name, claims[name] === '' ? undefined : claims[name]])),
    deep_linking_settings: claims[`${DEEP_LINKING}deep_linking_settings`],
    grades: claims[GRADES_CLAIM],
    roster: claims[ROSTER_CLAIM],
  });
  if (!result.success) {
    const faults = result.error.issues.slice(0, 3).map(({ path, message }) => `${z.core.toDotPath(path)}: ${message}`);
    throw new LaunchFault('bad-claims', `The LMS sent a launch that is not valid LTI 1.3 (${faults.join('; ')}).`);
  }
  const target = result.data.target_link_uri;
  if (target && new URL(target).origin !== toolOrigin) {
    const remedy = "Correct the tool's URL in the LMS, or VARIGNON_PUBLIC_URL.";
    throw new LaunchFault('foreign-target', `The link leads to ${target}, but Varignon is at ${toolOrigin}. ${remedy}`);
  }
  return result.data;
}

/** The assignment that a link asks for. Instructors can edit custom values, so it gives no right to it. */
export function namedAssignment({ custom }: LaunchMessage): string | null {
  const id = custom?.assignment_id;
  return isUuid(id) ? id.toLowerCase() : null;
}

/** The LMS's ids of the courses that this one was copied from, newest first. */
export function courseHistory({ custom }: LaunchMessage): string[] {
  const ids = custom?.context_history?.split(',', 100) ?? [];
  return ids.flatMap((id) => lmsId.safeParse(id.trim()).data ?? []);
}

/** Moodle writes a language as `es_mx`. */
export function localeOf({ locale, launch_presentation }: LaunchMessage): string | undefined {
  const tag = (launch_presentation?.locale ?? locale)?.replaceAll('_', '-');
  return tag && isLanguageTag(tag) ? tag : undefined;
}

export function personIn(launch: LaunchMessage): { name?: string; studentId?: string; loginId?: string } {
  // A variable that the LMS cannot fill arrives as its own name.
  const studentId = launch.lis?.person_sourcedid?.replace(/^\$.*/, '') || undefined;
  return { name: nameOf(launch), studentId, loginId: launch.ext?.user_username };
}
