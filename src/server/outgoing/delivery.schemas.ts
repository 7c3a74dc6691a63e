import { z } from 'zod';
import { DeliveryState } from '../infrastructure/database/generated/enums.js';
import { invalid } from '../infrastructure/http/api-error.js';
import { objectionTo } from './address-guard.js';

export const webAddress = z
  .url({ protocol: /^https?$/, error: 'Must be an address that begins with https://' })
  .max(2000);

export const deliveryState = z.enum(DeliveryState).meta({ id: 'DeliveryState' });

export const deliveryCounts = z
  .object({ waiting: z.int(), sent: z.int(), parked: z.int() })
  .meta({ id: 'DeliveryCounts' });
export type DeliveryCounts = z.infer<typeof deliveryCounts>;

export const queuedReply = z.object({ queued: z.int() });
export type QueuedReply = z.infer<typeof queuedReply>;

export function toCounts(groups: { state: DeliveryState; _count: number }[]): DeliveryCounts {
  return { waiting: 0, sent: 0, parked: 0, ...Object.fromEntries(groups.map(({ state, _count }) => [state, _count])) };
}

/** Refuses at once, by field, the addresses that the server would later refuse to call. */
export function requireCallable(fields: Record<string, string | undefined>, allowedHosts: readonly string[]): void {
  const errors = Object.entries(fields).flatMap(([path, address]) => {
    const message = address && objectionTo(address, allowedHosts);
    return message ? [{ path, message }] : [];
  });
  if (errors.length > 0) throw invalid(errors);
}
