import { Injectable } from '@nestjs/common';
import { requireAdmin } from '../../identity/access/account-access.js';
import type { Auth } from '../../identity/access/auth.js';
import { after } from '../../identity/durations.js';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { ApiError, notFound } from '../../infrastructure/http/api-error.js';
import { Settings } from '../../infrastructure/settings/settings.js';
import { Sealer } from '../../outgoing/sealer.js';
import { RETIRED_KEY_MS, ToolKeys } from '../keys/tool-keys.js';
import { TOOL_CUSTOM } from '../protocol/names.js';
import type { ToolView } from './registration.schemas.js';
import { canvasConfiguration, toolAddresses } from './tool-configuration.js';

/** Varignon's own side of a registration: the values to paste into an LMS, and the keys. */
@Injectable()
export class ToolService {
  constructor(
    private readonly prisma: PrismaService,
    private readonly keys: ToolKeys,
    private readonly sealer: Sealer,
    private readonly settings: Settings,
  ) {}

  async describe(auth: Auth): Promise<ToolView> {
    requireAdmin(auth);
    const { publicUrl } = this.settings;
    const keys = (await this.keys.published()).map(({ id, publicPem: pem, createdAt, retiredAt }) => ({
      id,
      pem,
      createdAt,
      publishedUntil: retiredAt && after(retiredAt, RETIRED_KEY_MS),
    }));
    return {
      ...toolAddresses(publicUrl),
      canvasJson: JSON.stringify(canvasConfiguration(publicUrl), null, 2),
      customParameters: Object.entries(TOOL_CUSTOM)
        .map((pair) => pair.join('='))
        .join('\n'),
      keys,
      hasSecretKey: this.sealer.isProtected,
    };
  }

  async rotateKey(auth: Auth): Promise<ToolView> {
    requireAdmin(auth);
    await this.keys.rotate();
    return this.describe(auth);
  }

  /** For a key that may have leaked, and must not stay published for the usual time. */
  async withdrawKey(auth: Auth, id: string): Promise<void> {
    requireAdmin(auth);
    const key = await this.prisma.ltiKey.findUnique({ where: { id } });
    if (!key) throw notFound('key');
    if (!key.retiredAt) throw new ApiError(409, 'key-in-use', 'This key is the one that signs. Rotate first.');
    await this.prisma.ltiKey.delete({ where: { id } });
  }
}
