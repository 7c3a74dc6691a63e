/** Whether trying again can help, for each way in which a call to another server fails. */
const IS_TRANSIENT = {
  /** No complete reply came. */
  unreachable: true,
  /** The reply asks for another try. */
  busy: true,
  /** Our credentials were refused or could not be read. An administrator mends that for every call at once. */
  credentials: true,
  /** The address is not one that the server may call. */
  blocked: false,
  /** What the address named is no longer there. */
  gone: false,
  refused: false,
  /** The reply is too large, or not what the protocol says. */
  malformed: false,
  /** The LMS has no column for the grade. */
  'no-column': false,
} as const;

export type FailureKind = keyof typeof IS_TRANSIENT;
export const FAILURE_KINDS = Object.keys(IS_TRANSIENT) as FailureKind[];

/** A call that did not succeed. Its message is shown to whoever can mend it, so it holds no secret. */
export class CallFailure extends Error {
  override readonly name = 'CallFailure';

  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly reply: { status?: number; retryAfterMs?: number } = {},
  ) {
    super(message);
  }

  get isTransient(): boolean {
    return IS_TRANSIENT[this.kind];
  }
}

/** For `catch`: hands back a failed call, and throws any fault of our own again. */
export function onlyCallFailure(error: unknown): CallFailure {
  if (error instanceof CallFailure) return error;
  throw error;
}
