import { Injectable } from '@nestjs/common';
import { CompactEncrypt, compactDecrypt, decodeProtectedHeader } from 'jose';
import { createSecretKey, hkdfSync, randomBytes, type KeyObject } from 'node:crypto';
import type { SealingKey } from '../infrastructure/database/generated/client.js';
import { PrismaService } from '../infrastructure/database/prisma.service.js';
import { OnServing } from '../infrastructure/serving.js';
import { Settings } from '../infrastructure/settings/settings.js';
import { CallFailure } from './call-failure.js';

const UNREADABLE =
  'A stored secret cannot be decrypted: VARIGNON_SECRET_KEY is unset or has changed. Restore it, or rotate the secret.';

/**
 * Encrypts the secrets that must be read back. Their key is in the database, so that every process and every backup
 * has it, and is in turn encrypted under VARIGNON_SECRET_KEY. That can therefore be set at any time.
 */
@Injectable()
export class Sealer {
  private readonly wrappingKey?: KeyObject;
  private readonly opened = new Map<string, KeyObject>();

  constructor(
    private readonly prisma: PrismaService,
    { secretKey }: Settings,
  ) {
    if (secretKey) this.wrappingKey = createSecretKey(Buffer.from(hkdfSync('sha256', secretKey, '', 'sealing', 32)));
  }

  /** Whether a copy of the database alone would give no secret away. */
  get isProtected(): boolean {
    return this.wrappingKey !== undefined;
  }

  async seal(secret: string): Promise<string> {
    for (const row of await this.prisma.sealingKey.findMany({ orderBy: { id: 'desc' } })) {
      const key = await this.unwrap(row);
      if (key) return encrypt(secret, key, row.id);
    }
    const { id, key } = await this.addKey();
    return encrypt(secret, key, id);
  }

  async open(sealed: string): Promise<string> {
    const { kid: id = '' } = decodeProtectedHeader(sealed);
    const key =
      this.opened.get(id) ?? (await this.unwrap(await this.prisma.sealingKey.findUniqueOrThrow({ where: { id } })));
    if (!key) throw new CallFailure('credentials', UNREADABLE);
    this.opened.set(id, key);
    return decrypt(sealed, key);
  }

  @OnServing()
  async wrapBareKeys(): Promise<void> {
    const bare = this.isProtected ? await this.prisma.sealingKey.findMany({ where: { isWrapped: false } }) : [];
    // Earlier backups hold these in the clear, so new secrets get a new key.
    if (bare.length > 0) await this.addKey();
    for (const { id, material } of bare) {
      await this.prisma.sealingKey.update({ where: { id }, data: await this.wrap(material) });
    }
  }

  private async addKey(): Promise<{ id: string; key: KeyObject }> {
    const material = randomBytes(32).toString('base64');
    const { id } = await this.prisma.sealingKey.create({ data: await this.wrap(material) });
    return { id, key: createSecretKey(material, 'base64') };
  }

  private async wrap(material: string): Promise<Omit<SealingKey, 'id'>> {
    const { wrappingKey } = this;
    return { material: wrappingKey ? await encrypt(material, wrappingKey) : material, isWrapped: this.isProtected };
  }

  private async unwrap({ material, isWrapped }: SealingKey): Promise<KeyObject | undefined> {
    const { wrappingKey } = this;
    const bare = isWrapped ? wrappingKey && (await decrypt(material, wrappingKey).catch(() => undefined)) : material;
    return bare === undefined ? undefined : createSecretKey(bare, 'base64');
  }
}

function encrypt(text: string, key: KeyObject, kid?: string): Promise<string> {
  return new CompactEncrypt(Buffer.from(text)).setProtectedHeader({ alg: 'dir', enc: 'A256GCM', kid }).encrypt(key);
}

async function decrypt(sealed: string, key: KeyObject): Promise<string> {
  return Buffer.from((await compactDecrypt(sealed, key)).plaintext).toString();
}
