import { Injectable } from '@nestjs/common';
import { randomBytes } from 'node:crypto';
import { after } from '../../identity/durations.js';
import { hashSecret, newSecret } from '../../identity/secrets.js';
import { Clock } from '../../infrastructure/clock.js';
import type { LtiLogin, LtiPlatform } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { LaunchFault } from '../pages/launch-fault.js';
import type { PlatformStorage } from '../pages/pages.js';
import { toolAddresses } from '../registration/tool-configuration.js';
import type { LoginRequest } from './launch.schemas.js';
import { LOGIN_MS } from './state-cookie.js';

export type Login = LtiLogin & { platform: LtiPlatform };

/** The first half of a launch: the state, the nonce, and the proof that ties them to one browser. */
@Injectable()
export class Logins {
  constructor(
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  /** `next` is the LMS's authentication request. */
  async begin(request: LoginRequest, isFramed: boolean): Promise<{ login: Login; proof: string; next: string }> {
    const platform = await this.platformFor(request);
    const { secret: proof, hash: proofHash } = newSecret();
    const login = await this.prisma.ltiLogin.create({
      data: {
        platformId: platform.id,
        state: randomBytes(16).toString('hex'),
        nonce: randomBytes(16).toString('hex'),
        proofHash,
        isFramed,
        storageTarget: request.lti_storage_target || null,
        expiresAt: after(this.clock.now(), LOGIN_MS),
      },
    });
    const next = new URL(platform.authUrl);
    const query = {
      scope: 'openid',
      response_type: 'id_token',
      response_mode: 'form_post',
      prompt: 'none',
      client_id: platform.clientId,
      redirect_uri: toolAddresses(this.settings.publicUrl).launchUrl,
      login_hint: request.login_hint,
      lti_message_hint: request.lti_message_hint,
      state: login.state,
      nonce: login.nonce,
    };
    for (const [name, value] of Object.entries(query)) if (value !== undefined) next.searchParams.set(name, value);
    return { login: { ...login, platform }, proof, next: next.href };
  }

  async find(state: string): Promise<Login> {
    const where = { state, expiresAt: { gt: this.clock.now() } };
    const login = await this.prisma.ltiLogin.findUnique({ where, include: { platform: true } });
    if (!login) throw unknownState();
    return login;
  }

  /** Succeeds once for each login, and only for the browser that began it. */
  async spend(login: Login, proof: string | undefined): Promise<void> {
    if (proof === undefined || hashSecret(proof) !== login.proofHash) {
      const remedy = `Check that the LMS's login URL begins with ${this.settings.publicUrl}.`;
      throw new LaunchFault('other-browser', `The browser could not show that it began this login. ${remedy}`);
    }
    const { count } = await this.prisma.ltiLogin.deleteMany({ where: { state: login.state } });
    if (count === 0) throw unknownState();
  }

  private async platformFor({ iss: issuer, client_id: clientId }: LoginRequest): Promise<LtiPlatform> {
    const where = { issuer, clientId: clientId || undefined };
    const [platform, another] = await this.prisma.ltiPlatform.findMany({ where, take: 2 });
    if (another) {
      throw new LaunchFault('unknown-platform', `${issuer} has several registrations, and sent no client_id.`);
    }
    if (platform) return platform;
    const named = clientId ? `the issuer ${issuer} and the client id ${clientId}` : `the issuer ${issuer}`;
    const remedy = 'Register it in Varignon, under Administration, LMS. Both must match exactly.';
    throw new LaunchFault('unknown-platform', `No LMS is registered with ${named}. ${remedy}`);
  }
}

export function storageOf({ state, platform, storageTarget }: Login): PlatformStorage {
  return { state, origin: new URL(platform.authUrl).origin, target: storageTarget };
}

function unknownState(): LaunchFault {
  return new LaunchFault('unknown-state', 'The state is unknown, more than ten minutes old or already used.');
}
