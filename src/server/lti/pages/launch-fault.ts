import type { Advice } from './texts.js';

/** Each way in which a login, a launch or a registration is refused: its status, and what the person should do. */
const FAULTS = {
  'bad-request': [400, 'openFromLms'],
  'unknown-platform': [400, 'askAdministrator'],
  'lms-refused': [401, 'openAgain'],
  'unknown-state': [401, 'openAgain'],
  'other-browser': [401, 'allowCookies'],
  'keys-unavailable': [502, 'askAdministrator'],
  'bad-signature': [401, 'askAdministrator'],
  'wrong-issuer': [401, 'askAdministrator'],
  'wrong-audience': [401, 'askAdministrator'],
  'wrong-time': [401, 'openAgain'],
  'wrong-nonce': [401, 'openAgain'],
  'bad-claims': [400, 'askAdministrator'],
  'foreign-target': [400, 'askAdministrator'],
  'unknown-deployment': [403, 'askAdministrator'],
  anonymous: [403, 'signIn'],
  'no-role': [403, 'noRole'],
  'not-an-instructor': [403, 'onlyInstructors'],
  'no-assignment': [404, 'askInstructor'],
  unpublished: [403, 'notYet'],
  'selection-over': [404, 'openAgain'],
  'bad-invitation': [403, 'askAdministrator'],
  'registration-failed': [400, 'askAdministrator'],
} as const satisfies Record<string, [number, Advice]>;

/** Shown as a page: advice in the reader's language, and under it this message for whoever must mend the cause. */
export class LaunchFault extends Error {
  override readonly name = 'LaunchFault';
  readonly status: number;
  readonly advice: Advice;
  /** The language of the LMS, once a verified launch has named it. */
  locale?: string;

  constructor(
    readonly code: keyof typeof FAULTS,
    detail: string,
  ) {
    super(detail);
    [this.status, this.advice] = FAULTS[code];
  }
}
