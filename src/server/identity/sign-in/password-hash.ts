import { hash } from '@node-rs/argon2';

/** Argon2id with 19 MiB and two passes. Passwords are found by their hash, so a change here needs a migration path. */
const COST = { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 };

/** Runs off the serving thread. Normalising makes an accented letter the same from every keyboard. */
export function hashPassword(password: string, salt: string): Promise<string> {
  return hash(password.normalize('NFKC'), { ...COST, salt: Buffer.from(salt) });
}
