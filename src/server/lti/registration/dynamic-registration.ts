import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Clock } from '../../infrastructure/clock.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { objectionTo } from '../../outgoing/address-guard.js';
import { onlyCallFailure } from '../../outgoing/call-failure.js';
import { OutgoingHttp } from '../../outgoing/outgoing-http.js';
import { failureOf, isSuccess, readJson } from '../../outgoing/reply.js';
import { LaunchFault } from '../pages/launch-fault.js';
import { label, lmsId, optional, serviceUrl } from '../protocol/fields.js';
import { PLATFORM_CONFIGURATION, TOOL_CONFIGURATION } from '../protocol/names.js';
import { LmsInvitationsService } from './invitations.service.js';
import { approve, defaultName } from './platforms.service.js';
import type { RegistrationQuery } from './registration.schemas.js';
import { clientRegistration } from './tool-configuration.js';

const openIdConfiguration = z.object({
  issuer: serviceUrl,
  authorization_endpoint: serviceUrl,
  token_endpoint: serviceUrl,
  jwks_uri: serviceUrl,
  registration_endpoint: serviceUrl,
  scopes_supported: optional(z.array(z.string())),
  // Canvas gives a bare host name here, which its own token endpoint would refuse as an audience.
  authorization_server: optional(serviceUrl),
  [PLATFORM_CONFIGURATION]: optional(z.object({ product_family_code: label })),
});
type OpenIdConfiguration = z.infer<typeof openIdConfiguration>;

const registered = z.object({
  client_id: lmsId,
  deployment_id: optional(lmsId),
  [TOOL_CONFIGURATION]: optional(z.object({ deployment_id: optional(lmsId) })),
});

/** LTI Dynamic Registration: the LMS's administrator pastes one address, and the two servers settle the rest. */
@Injectable()
export class DynamicRegistration {
  constructor(
    private readonly prisma: PrismaService,
    private readonly invitations: LmsInvitationsService,
    private readonly http: OutgoingHttp,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  register({ invitation, openid_configuration: url, registration_token: token }: RegistrationQuery): Promise<void> {
    return this.invitations.spendOn(invitation, async ({ name }) => {
      if (!url) throw failed('Paste this address into the LMS, where it asks for a registration URL.');
      const lms = await this.call(openIdConfiguration, url, token);
      this.check(lms, url);
      const product = lms[PLATFORM_CONFIGURATION]?.product_family_code?.toLowerCase();
      const request = clientRegistration(this.settings.publicUrl, { product, scopes: lms.scopes_supported });
      const reply = await this.call(registered, lms.registration_endpoint, token, request);

      const key = { issuer: lms.issuer, clientId: reply.client_id };
      const fields = {
        product,
        authUrl: lms.authorization_endpoint,
        tokenUrl: lms.token_endpoint,
        jwksUrl: lms.jwks_uri,
        tokenAudience: product === 'canvas' ? null : lms.authorization_server,
      };
      const deploymentId = reply[TOOL_CONFIGURATION]?.deployment_id ?? reply.deployment_id;
      await this.prisma.$transaction(async (tx) => {
        // Moodle can register a tool again under the client id that it already has.
        const { id } = await tx.ltiPlatform.upsert({
          where: { issuer_clientId: key },
          create: { ...key, ...fields, name: name ?? defaultName(lms.issuer), awaitsFirstDeployment: true },
          update: fields,
        });
        await approve(tx, id, deploymentId ? [deploymentId] : []);
      });
    });
  }

  /** Without the first check, whoever holds an invitation could register keys of their own under any issuer. */
  private check({ issuer, token_endpoint, jwks_uri }: OpenIdConfiguration, url: string): void {
    const { origin } = new URL(url);
    if (new URL(issuer).origin !== origin) {
      throw failed(`The configuration at ${origin} is for another issuer, ${issuer}. Register this LMS by hand.`);
    }
    const objection = [token_endpoint, jwks_uri]
      .map((url) => objectionTo(url, this.settings.allowedHosts))
      .find(Boolean);
    if (objection) throw failed(objection);
  }

  private async call<T>(schema: z.ZodType<T>, url: string, token: string | undefined, body?: object): Promise<T> {
    const headers = {
      accept: 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': 'application/json' }),
    };
    try {
      const reply = await this.http.send({ url, method: body ? 'POST' : 'GET', headers, body: JSON.stringify(body) });
      if (!isSuccess(reply)) throw failureOf(reply, this.clock.now());
      return readJson(reply, schema);
    } catch (error) {
      const step = body ? 'The LMS did not accept the registration.' : "The LMS's configuration could not be read.";
      throw failed(`${step} ${onlyCallFailure(error).message}`);
    }
  }
}

function failed(cause: string): LaunchFault {
  return new LaunchFault('registration-failed', `${cause} The invitation can still be used.`);
}
