export interface ApiErrorOptions {
  /** Further members of the problem document. */
  extensions?: Record<string, unknown>;
  /** Seconds, for the `Retry-After` header. */
  retryAfter?: number;
}

/** A refusal, sent as an RFC 9457 problem document. Clients branch on `code`, so a code never changes. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly status: number,
    readonly code: string,
    detail: string,
    readonly options: ApiErrorOptions = {},
  ) {
    super(detail);
  }
}

export interface FieldError {
  /** Where in the input, such as `items[0].points`. Empty for the input as a whole. */
  path: string;
  message: string;
}

const ERRORS_IN_DETAIL = 3;
const ERRORS_LISTED = 100;

export function notFound(what: string): ApiError {
  return new ApiError(404, 'not-found', `There is no such ${what}.`);
}

export function invalid(errors: FieldError[]): ApiError {
  const shown = errors.slice(0, ERRORS_IN_DETAIL).map(({ path, message }) => (path ? `${path}: ${message}` : message));
  const more = errors.length > shown.length ? [`and ${errors.length - shown.length} more`] : [];
  const extensions = { errors: errors.slice(0, ERRORS_LISTED) };
  return new ApiError(422, 'invalid-input', [...shown, ...more].join('; '), { extensions });
}
