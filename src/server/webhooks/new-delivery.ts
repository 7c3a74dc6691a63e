import { v7 as uuid } from 'uuid';
import type { Prisma } from '../infrastructure/database/generated/client.js';

export interface WebhookEvent {
  type: string;
  courseId: string | null;
  assignmentId?: string;
  userId?: string | null;
  data?: object;
  createdAt: Date;
}

/** The body is fixed here, so that every attempt and every replay sends the same bytes. */
export function newDelivery(webhookId: string, event: WebhookEvent, now: Date): Prisma.WebhookDeliveryCreateManyInput {
  const { type, courseId, assignmentId, userId, createdAt } = event;
  const data = { courseId, assignmentId, userId: userId ?? undefined, ...event.data };
  const body = JSON.stringify({ type, timestamp: createdAt.toISOString(), data });
  return { id: uuid(), webhookId, courseId, userId, type, body, owedSince: now, dueAt: now, createdAt };
}
