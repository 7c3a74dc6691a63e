import type { Role, TokenKind } from '../../infrastructure/database/generated/client.js';

/** What a token is limited to. With neither, it speaks for the whole account. */
export interface Confinement {
  /** One course, as after a launch from an LMS. */
  courseId: string | null;
  /** The courses that one unverified password opens. */
  passwordId: string | null;
}

/** Who is calling, and all that is needed to decide what they may do without asking the database again. */
export interface Auth {
  userId: string;
  /** False under a confined token, whoever holds it. */
  isAdmin: boolean;
  canCreateCourses: boolean;
  /** The user's choice, or else their browser's. */
  locale: string;
  /** By course id, for the courses that the token reaches. */
  roles: ReadonlyMap<string, Role>;
  token: Confinement & { id: string; kind: TokenKind; expiresAt: Date | null; authoringOnly: boolean };
}

export function isConfined({ courseId, passwordId }: Confinement): boolean {
  return courseId !== null || passwordId !== null;
}
