import type { Prisma } from '../../infrastructure/database/generated/client.js';
import { notFound } from '../../infrastructure/http/api-error.js';
import type { MemberView } from './members.schemas.js';

export const withAccount = { user: { include: { passwords: { select: { verified: true } } } } } as const;
export type Member = Prisma.MembershipGetPayload<{ include: typeof withAccount }>;

export async function findMember(db: Prisma.TransactionClient, courseId: string, userId: string): Promise<Member> {
  const where = { courseId_userId: { courseId, userId } };
  const member = await db.membership.findUnique({ where, include: withAccount });
  if (!member) throw notFound('member');
  return member;
}

export function signInOf({ user, passwordId }: Member): MemberView['signIn'] {
  if (user.isAdmin || user.passwords.some(({ verified }) => verified)) return 'own-account';
  if (user.email === null) return 'lms';
  return passwordId ? 'course-password' : 'needs-link';
}

export function toMemberView(member: Member): MemberView {
  const { userId, user, role, studentId, loginId, lmsId, section, createdAt } = member;
  const { email, name } = user;
  return { userId, email, name, role, studentId, loginId, lmsId, section, signIn: signInOf(member), createdAt };
}
