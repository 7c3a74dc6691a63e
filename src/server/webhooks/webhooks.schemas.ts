import { z } from 'zod';
import type { OutboxNote } from '../gradebook/ledger/outbox.js';
import { pageQuery } from '../infrastructure/http/paging.js';
import { deliveryCounts, deliveryState, webAddress } from '../outgoing/delivery.schemas.js';

const EVENTS = ['submission.graded', 'grade.changed', 'assignment.closed'] as const satisfies OutboxNote['type'][];
export const events = z.array(z.enum(EVENTS).meta({ id: 'WebhookEvent' }));

const chosenEvents = events.min(1, 'Choose at least one event').transform((chosen) => [...new Set(chosen)]);

export const webhookBody = z.strictObject({
  url: webAddress,
  events: chosenEvents.default([...EVENTS]),
  isEnabled: z.boolean().optional(),
});
export type WebhookBody = z.infer<typeof webhookBody>;

export const webhookChanges = z
  .strictObject({ url: webAddress, events: chosenEvents, isEnabled: z.boolean() })
  .partial();
export type WebhookChanges = z.infer<typeof webhookChanges>;

export const webhookView = z
  .object({
    id: z.guid(),
    courseId: z.guid().nullable().describe('Null if it hears of every course'),
    url: z.string(),
    events,
    isEnabled: z.boolean(),
    deliveries: deliveryCounts,
    createdAt: z.date(),
  })
  .meta({ id: 'Webhook' });
export type WebhookView = z.infer<typeof webhookView>;

export const webhookWithSecret = z.object({ ...webhookView.shape, secret: z.string().describe('Shown only now') });
export type WebhookWithSecret = z.infer<typeof webhookWithSecret>;

export const attemptLog = z.array(
  z.object({
    at: z.iso.datetime(),
    status: z.int().nullable().describe('Null if no reply came'),
    milliseconds: z.int(),
    failure: z.string().nullable(),
  }),
);
export type Attempt = z.infer<typeof attemptLog>[number];

export const deliveryQuery = pageQuery.extend({ state: deliveryState.optional() });
export type DeliveryQuery = z.infer<typeof deliveryQuery>;

export const deliveryView = z
  .object({
    id: z.guid().describe('The webhook-id header'),
    type: z.string(),
    body: z.string(),
    state: deliveryState,
    attempts: attemptLog.describe('The latest, oldest first'),
    nextAttemptAt: z.date().nullable(),
    createdAt: z.date(),
  })
  .meta({ id: 'WebhookDelivery' });
export type DeliveryView = z.infer<typeof deliveryView>;
