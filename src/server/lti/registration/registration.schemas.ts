import { z } from 'zod';
import { line } from '../../identity/fields.js';
import type { LtiDeployment, LtiPlatform } from '../../infrastructure/database/generated/client.js';
import { webAddress } from '../../outgoing/delivery.schemas.js';

/** Moodle shows its ids as numbers, and people copy them as such. */
const id = z.union([line(255), z.int().transform(String)], { error: 'Must be an id of 1 to 255 characters' });

export const platformBody = z.strictObject({
  name: line().optional().describe("The issuer's host by default"),
  issuer: line(1000),
  clientId: id,
  deploymentIds: z.array(id).max(1000).describe('Those that may launch'),
  authUrl: webAddress,
  tokenUrl: webAddress,
  jwksUrl: webAddress,
  tokenAudience: line(1000).nullish().describe('The token URL by default'),
});
export type PlatformBody = z.infer<typeof platformBody>;

/** The issuer stays, as it is half of every user's identity. */
export const platformChanges = platformBody.omit({ issuer: true }).partial();
export type PlatformChanges = z.infer<typeof platformChanges>;

export const platformView = z
  .object({
    id: z.guid(),
    name: z.string(),
    issuer: z.string(),
    clientId: z.string(),
    deploymentIds: z.array(z.string()),
    pendingDeploymentIds: z
      .array(z.string())
      .describe('They have tried to launch. Add one to deploymentIds to approve it'),
    authUrl: z.string(),
    tokenUrl: z.string(),
    jwksUrl: z.string(),
    tokenAudience: z.string().nullable(),
    courses: z.int(),
    createdAt: z.date(),
  })
  .meta({ id: 'LmsPlatform' });
export type PlatformView = z.infer<typeof platformView>;

export const invitationBody = z.strictObject({ name: line().optional().describe('For the LMS that uses it') });
export type InvitationBody = z.infer<typeof invitationBody>;

export const invitationView = z
  .object({ id: z.guid(), name: z.string().nullable(), expiresAt: z.date() })
  .meta({ id: 'LmsInvitation' });
export type InvitationView = z.infer<typeof invitationView>;

export const newInvitation = z.object({ ...invitationView.shape, url: z.string().describe('Shown only now') });
export type NewInvitation = z.infer<typeof newInvitation>;

export const registrationQuery = z.object({
  invitation: z.string().max(255).default(''),
  openid_configuration: z.string().max(4000).optional(),
  registration_token: z
    .string()
    .regex(/^[!-~]{0,8000}$/)
    .optional(),
});
export type RegistrationQuery = z.infer<typeof registrationQuery>;

export const toolView = z
  .object({
    loginUrl: z.string(),
    launchUrl: z.string().describe('Also the redirect URI and the deep-linking URL'),
    jwksUrl: z.string(),
    canvasUrl: z.string(),
    canvasJson: z.string(),
    domain: z.string(),
    customParameters: z.string(),
    keys: z
      .array(z.object({ id: z.guid(), pem: z.string(), createdAt: z.date(), publishedUntil: z.date().nullable() }))
      .describe('The first signs. The rest are retired'),
    hasSecretKey: z.boolean().describe('Whether VARIGNON_SECRET_KEY protects the stored keys'),
  })
  .meta({ id: 'LmsTool' });
export type ToolView = z.infer<typeof toolView>;

type PlatformRow = LtiPlatform & { deployments: (LtiDeployment & { _count: { contexts: number } })[] };

export function toPlatformView({ deployments, ...platform }: PlatformRow): PlatformView {
  const { id, name, issuer, clientId, authUrl, tokenUrl, jwksUrl, tokenAudience, createdAt } = platform;
  const ids = (approved: boolean) =>
    deployments.filter(({ isApproved }) => isApproved === approved).map(({ lmsId }) => lmsId);
  return {
    id,
    name,
    issuer,
    clientId,
    deploymentIds: ids(true),
    pendingDeploymentIds: ids(false),
    authUrl,
    tokenUrl,
    jwksUrl,
    tokenAudience,
    courses: deployments.reduce((sum, { _count }) => sum + _count.contexts, 0),
    createdAt,
  };
}
