import type { Prisma } from '../../infrastructure/database/generated/client.js';

/** Prisma passes LIKE's wildcards through, so they are escaped here. */
export function containing(text: string): { contains: string; mode: 'insensitive' } {
  return { contains: text.replace(/[\\%_]/g, '\\$&'), mode: 'insensitive' };
}

export function usersMatching(text: string | undefined): Prisma.UserWhereInput {
  return text ? { OR: [{ name: containing(text) }, { email: containing(text) }] } : {};
}
