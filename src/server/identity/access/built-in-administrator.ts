import { Injectable, type OnModuleInit } from '@nestjs/common';
import { PrismaService } from '../../infrastructure/database/prisma.service.js';
import { Settings } from '../../infrastructure/settings/settings.js';

/** The user for whom VARIGNON_ADMIN_TOKEN speaks, so that its actions have an author like any other. */
export const BUILT_IN_ADMINISTRATOR_ID = '00000000-0000-7000-8000-000000000001';

/**
 * Takes the place of the token's hash in its row. No token hashes to it: only a process that holds the setting looks it
 * up, so changing or unsetting the variable revokes the token, and a weak one cannot be cracked from a backup.
 */
export const SETTING_HASH = 'VARIGNON_ADMIN_TOKEN';

@Injectable()
export class BuiltInAdministrator implements OnModuleInit {
  constructor(
    private readonly prisma: PrismaService,
    private readonly settings: Settings,
  ) {}

  async onModuleInit(): Promise<void> {
    if (!this.settings.adminToken) return;
    const userId = BUILT_IN_ADMINISTRATOR_ID;
    await this.prisma.user.createMany({
      data: { id: userId, name: 'Administrator', isAdmin: true },
      skipDuplicates: true,
    });
    await this.prisma.token.createMany({ data: { userId, hash: SETTING_HASH, kind: 'setting' }, skipDuplicates: true });
  }
}
