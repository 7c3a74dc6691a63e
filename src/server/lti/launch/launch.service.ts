import { Injectable } from '@nestjs/common';
import { after, HOUR_MS } from '../../identity/durations.js';
import { Sessions } from '../../identity/sign-in/sessions.js';
import { Clock } from '../../infrastructure/clock.js';
import type { Prisma } from '../../infrastructure/database/generated/client.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { PlatformKeys } from '../keys/platform-keys.js';
import { Links } from '../linking/links.js';
import { LaunchFault } from '../pages/launch-fault.js';
import {
  localeOf,
  readLaunchMessage,
  type DeepLinkingSettings,
  type LaunchMessage,
  type LinkLaunch,
} from '../protocol/launch-message.js';
import { COURSE_TARGET } from '../protocol/names.js';
import { Admission, type Visitor } from './admission.js';
import { verifyIdToken } from './id-token.js';
import type { Login } from './logins.js';

/** Long enough for an exam. The LMS's own token may last only a minute. */
export const LAUNCH_SESSION_MS = 6 * HOUR_MS;

/** The second half of a launch: from the LMS's token to a session in one course. */
@Injectable()
export class LaunchService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly keys: PlatformKeys,
    private readonly admission: Admission,
    private readonly links: Links,
    private readonly sessions: Sessions,
    private readonly settings: Settings,
    private readonly clock: Clock,
  ) {}

  /** The address at which the app takes over. The token is in its fragment, which reaches no server or log. */
  async launch({ platform, nonce }: Login, idToken: string): Promise<string> {
    const claims = await verifyIdToken(idToken, this.keys, { platform, nonce, now: this.clock.now() });
    const launch = readLaunchMessage(claims, this.settings.publicUrl);
    const locale = localeOf(launch);
    try {
      const visitor = await this.admission.admit(platform, launch);
      const { courseId } = visitor.context;
      const to = `/courses/${courseId}${await this.pageFor(visitor, launch)}`;
      const limits = { courseId, lifetimeMs: LAUNCH_SESSION_MS, authoringOnly: visitor.role === 'designer' };
      const { token } = await this.sessions.open(visitor.userId, limits);
      return `${this.settings.publicUrl}/enter#${new URLSearchParams({ token, to, ...(locale && { locale }) }).toString()}`;
    } catch (error) {
      if (error instanceof LaunchFault) error.locale = locale;
      throw error;
    }
  }

  private async pageFor(visitor: Visitor, launch: LaunchMessage): Promise<string> {
    if (launch.message_type === 'LtiDeepLinkingRequest') return this.deepLink(visitor, launch.deep_linking_settings);
    return new URL(launch.target_link_uri).pathname === COURSE_TARGET ? '' : this.follow(visitor, launch);
  }

  private async deepLink(visitor: Visitor, settings: DeepLinkingSettings): Promise<string> {
    if (!mayChoose(visitor)) {
      throw new LaunchFault('not-an-instructor', `The LMS gave the role ${visitor.role}, which cannot add links.`);
    }
    if (!settings.accept_types.includes('ltiResourceLink')) {
      throw new LaunchFault('bad-claims', 'This place in the LMS takes no LTI links. Add Varignon as an activity.');
    }
    return this.openPicker(visitor, { settings });
  }

  private async follow(visitor: Visitor, launch: LinkLaunch): Promise<string> {
    const link = await this.links.follow(visitor, launch);
    if (link.assignmentId) return `/${visitor.role === 'student' ? 'work' : 'assignments'}/${link.assignmentId}`;
    if (mayChoose(visitor)) return this.openPicker(visitor, { linkId: link.id });
    if (link.namedId === null) return '';
    const cause = `The link names the assignment ${link.namedId}, which was deleted or is not this school's.`;
    throw new LaunchFault('no-assignment', `${cause} An instructor who opens the link can choose another.`);
  }

  private async openPicker(
    { context }: Visitor,
    purpose: { linkId: string } | { settings: Prisma.InputJsonObject },
  ): Promise<string> {
    const expiresAt = after(this.clock.now(), LAUNCH_SESSION_MS);
    const { id } = await this.prisma.ltiSelection.create({
      data: { courseId: context.courseId, expiresAt, ...purpose },
    });
    return `/choose/${id}`;
  }
}

function mayChoose({ role }: Visitor): boolean {
  return role === 'instructor' || role === 'designer';
}
