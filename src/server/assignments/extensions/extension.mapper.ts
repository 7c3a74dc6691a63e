import type { Terms } from '../policy/policy.js';
import type { ExtensionReply } from './extension.schemas.js';

export function mapExtension(userId: string, name: string, terms: Terms): ExtensionReply {
  return {
    userId,
    name,
    dueAt: terms.extendedDueAt,
    extraMinutes: terms.extraMinutes,
    extraAttempts: terms.extraAttempts,
  };
}
