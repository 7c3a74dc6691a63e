import type { Schema } from './types.js';

type Refusal = Partial<Schema<'ProblemDocument'>>;

/** A request that failed. A status of 0 means that no reply came. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly code: string;
  /** The server's complaints, by the path of the field. */
  readonly fields: Record<string, string>;

  constructor(
    readonly status: number,
    readonly refusal: Refusal = {},
    readonly retryAfterSeconds = 0,
  ) {
    super(refusal.detail ?? '');
    this.code = refusal.code ?? (status === 0 ? 'offline' : 'internal-error');
    this.fields = Object.fromEntries((refusal.errors ?? []).map(({ path, message }) => [path, message]));
  }

  /** A proxy's error page is not a problem document, and then the status is all that there is. */
  static async from(response: Response): Promise<ApiError> {
    const refusal = (await response.json().catch(() => ({}))) as Refusal;
    return new ApiError(response.status, refusal, Number(response.headers.get('retry-after')) || 0);
  }
}

/** Whether the same request may well succeed in a moment. */
export function isTransient(error: unknown): boolean {
  return error instanceof ApiError && [0, 502, 503, 504].includes(error.status);
}

/**
 * Milliseconds until the next try: doubling from 1 s to 4 s, or what the server asked for, up to 30 s. The pauses are
 * uneven, so that a whole class does not come back in the same instant.
 */
export function pauseAfter(error: unknown, earlierFailures: number): number {
  const asked = error instanceof ApiError ? Math.min(error.retryAfterSeconds, 30) : 0;
  return Math.max(asked, Math.min(2 ** earlierFailures, 4)) * (1000 + 250 * Math.random());
}

export function hasCode(error: unknown, ...codes: string[]): error is ApiError {
  return error instanceof ApiError && codes.includes(error.code);
}
