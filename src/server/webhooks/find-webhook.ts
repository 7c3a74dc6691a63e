import type { Db } from '../assignments/rules.js';
import type { Auth } from '../identity/access/auth.js';
import { requireRole } from '../identity/access/course-access.js';
import type { Webhook } from '../infrastructure/database/generated/client.js';
import { notFound } from '../infrastructure/http/api-error.js';

/** A course's webhook is its instructors'. One for every course is the administrators' alone. */
export async function findWebhook(db: Db, auth: Auth, id: string): Promise<Webhook> {
  const webhook = await db.webhook.findUnique({ where: { id } });
  if (!webhook || (!webhook.courseId && !auth.isAdmin)) throw notFound('webhook');
  if (webhook.courseId) requireRole(auth, webhook.courseId, 'instructor', 'webhook');
  return webhook;
}
