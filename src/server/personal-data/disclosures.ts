import type { Db } from '../assignments/rules.js';
import type { PersonalData } from './personal-data.schemas.js';

/** What has been sent to other systems about someone, from these courses or from all. */
export async function disclosuresOf(
  db: Db,
  userId: string,
  courseIds?: string[],
): Promise<Pick<PersonalData, 'lmsGrades' | 'webhookDeliveries'>> {
  const where = { userId, courseId: { in: courseIds } };
  const scores = await db.ltiScore.findMany({
    where: { ...where, sentAt: { not: null } },
    include: { link: true },
    orderBy: { linkId: 'asc' },
  });
  const deliveries = await db.webhookDelivery.findMany({
    where,
    select: { type: true, createdAt: true, webhook: { select: { url: true } } },
    orderBy: { id: 'asc' },
  });
  return {
    lmsGrades: scores.map(({ courseId, link, sentPoints: points, sentAt }) => ({
      courseId,
      activity: link.title,
      points,
      sentAt,
    })),
    // The rest of a receiver's address may be its secret.
    webhookDeliveries: deliveries.map(({ webhook, ...delivery }) => ({ ...delivery, host: new URL(webhook.url).host })),
  };
}
