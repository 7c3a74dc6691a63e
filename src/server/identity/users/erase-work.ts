import type { Prisma } from '../../infrastructure/database/generated/client.js';

/** Deletes someone's work in one course, or in all, and says whether there was any. */
export async function eraseWork(tx: Prisma.TransactionClient, userId: string, courseId?: string): Promise<boolean> {
  // Variants, drafts, submissions and changes of grade all go with their participation.
  const { count } = await tx.participation.deleteMany({ where: { userId, assignment: { courseId } } });
  await tx.outboxEvent.deleteMany({ where: { userId, courseId } });
  await tx.webhookDelivery.deleteMany({ where: { userId, courseId } });
  return count > 0;
}
