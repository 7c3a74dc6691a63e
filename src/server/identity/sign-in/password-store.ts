import type { Password, Prisma } from '../../infrastructure/database/generated/client.js';

type Tx = Prisma.TransactionClient;

/** Changes to one account's passwords take turns. */
export async function lockAccount(tx: Tx, userId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "User" WHERE id = ${userId}::uuid FOR NO KEY UPDATE`;
}

/** Makes this the account's only password, and ends whatever the earlier ones gave. */
export async function setVerifiedPassword(tx: Tx, userId: string, hash: string): Promise<Password> {
  const isReset = (await tx.password.count({ where: { userId, verified: true } })) > 0;
  // Whoever knew the old password may have made API tokens with it.
  await tx.token.deleteMany({ where: { userId, ...(!isReset && { kind: 'session' }) } });
  await tx.password.deleteMany({ where: { userId } });
  await tx.link.deleteMany({ where: { userId } });
  return tx.password.create({ data: { userId, hash, verified: true } });
}

/** Lets this password open the course, in place of the one that did. Other courses keep theirs. */
export async function setCoursePassword(tx: Tx, userId: string, courseId: string, hash: string): Promise<Password> {
  const password = await findOrAdd(tx, { userId, hash, verified: false });
  await tx.membership.update({ where: { courseId_userId: { courseId, userId } }, data: { passwordId: password.id } });
  await tx.password.deleteMany({ where: { userId, verified: false, memberships: { none: {} } } });
  return password;
}

/** The new password opens what the old one did. Sign-ins made with the old one end, and API tokens stay. */
export async function replacePassword(tx: Tx, old: Password, hash: string): Promise<Password> {
  const { userId, verified } = old;
  const password = await findOrAdd(tx, { userId, hash, verified });
  await tx.token.deleteMany({ where: { userId, kind: 'session', passwordId: verified ? null : old.id } });
  if (password.id === old.id) return password;

  const move = { where: { passwordId: old.id }, data: { passwordId: password.id } };
  await tx.membership.updateMany(move);
  await tx.token.updateMany(move);
  await tx.password.delete({ where: { id: old.id } });
  return password;
}

/** Choosing a password that the account already has proves as much as signing in with it, so the two become one. */
function findOrAdd(tx: Tx, password: Omit<Password, 'id'>): Promise<Password> {
  const { userId, hash } = password;
  return tx.password.upsert({ where: { userId_hash: { userId, hash } }, create: password, update: {} });
}
