/** A failure that whoever runs the server can mend. Commands print its message, without a stack trace. */
export class OperatorError extends Error {
  override readonly name = 'OperatorError';
}

/** The `code` that Node, PostgreSQL and Prisma put on their errors. */
export function errorCode(error: unknown): string | undefined {
  const hasCode = typeof error === 'object' && error !== null && 'code' in error;
  return hasCode && typeof error.code === 'string' ? error.code : undefined;
}

/** What went wrong, in a line. A refused connection to a name with several addresses has a code and no message. */
export function errorMessage(error: unknown): string {
  const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
  return (hasMessage && String(error.message)) || (errorCode(error) ?? String(error));
}
