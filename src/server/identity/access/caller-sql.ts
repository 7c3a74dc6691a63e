/** Conditions on the token `t`, its user `u` and a membership `m`. */
export const TOKEN_REACHES_MEMBERSHIP = `m."userId" = t."userId"
  AND (t."courseId" IS NULL OR t."courseId" = m."courseId")
  AND (t."passwordId" IS NULL OR t."passwordId" = m."passwordId")`;
export const TOKEN_IS_UNCONFINED = `(t."courseId" IS NULL AND t."passwordId" IS NULL)`;

/** Each is SQL, such as a placeholder or a column, and never a value. */
interface TokenTerms {
  /** `Bearer.hash`. */
  hash: string;
  now: string;
}

export function fromLiveToken({ hash, now }: TokenTerms): string {
  return `FROM "Token" t JOIN "User" u ON u.id = t."userId"
    WHERE t.hash = ${hash} AND (t."expiresAt" IS NULL OR t."expiresAt" > ${now})`;
}

/**
 * A SELECT that lets a statement authenticate its own caller. It gives no row unless the token is good, and otherwise
 * `userId`, `locale` (null if unset) and `role` in the course (null for an outsider).
 * It names its tables t, u and m, so `courseId` must not.
 */
export function callerSql({ courseId, ...token }: TokenTerms & { courseId: string }): string {
  return `SELECT t."userId", u.locale,
      CASE WHEN u."isAdmin" AND ${TOKEN_IS_UNCONFINED} THEN 'instructor'
        ELSE (SELECT m.role FROM "Membership" m WHERE m."courseId" = ${courseId} AND ${TOKEN_REACHES_MEMBERSHIP})
      END AS role
    ${fromLiveToken(token)}`;
}
