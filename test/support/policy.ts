import { DEFAULT_SETTINGS, ORDINARY_TERMS } from '../../src/server/assignments/policy/policy.js';

export const policyWith = (settings = {}) => ({
  ...DEFAULT_SETTINGS[settings['mode'] ?? 'homework'],
  timeZone: 'UTC',
  releasedAt: null,
  ...settings,
});

export const termsWith = (terms = {}) => ({ ...ORDINARY_TERMS, ...terms });

/** A time, moved by some milliseconds. */
export const at = (time, milliseconds = 0) => new Date(new Date(time).getTime() + milliseconds);
