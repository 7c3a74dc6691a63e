import type { Schema } from './types.js';

type Refusal = Partial<Schema<'ProblemDocument'>>;

/** A request that failed. A status of 0 means that no reply came. */
export class ApiError extends Error {
  readonly code: string;
  /** The server's complaints, by the path of the field. */
  readonly fields: Record<string, string>;

  constructor(
    readonly status: number,
    readonly refusal: Refusal = {},
  ) {
    super(refusal.detail ?? '');
    this.code = refusal.code ?? (status === 0 ? 'offline' : 'internal-error');
    this.fields = Object.fromEntries((refusal.errors ?? []).map(({ path, message }) => [path, message]));
  }

  /** A proxy's error page is not a problem document, and then the status is all that there is. */
  static async from(response: Response): Promise<ApiError> {
    return new ApiError(response.status, (await response.json().catch(() => ({}))) as Refusal);
  }
}

/** Whether the same request may well succeed in a moment. */
export function isTransient(error: unknown): boolean {
  return error instanceof ApiError && [0, 502, 503, 504].includes(error.status);
}

export function hasCode(error: unknown, ...codes: string[]): error is ApiError {
  return error instanceof ApiError && codes.includes(error.code);
}
