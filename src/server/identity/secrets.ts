import { hash, randomBytes } from 'node:crypto';

/** A secret to hand out once, and the hash to keep. 256 random bits need neither salt nor a slow hash. */
export function newSecret(): { secret: string; hash: string } {
  // The prefix lets secret scanners recognise one that leaks.
  const secret = `vgn_${randomBytes(32).toString('base64url')}`;
  return { secret, hash: hashSecret(secret) };
}

export function hashSecret(secret: string): string {
  return hash('sha256', secret);
}
