import { parse, serialize } from 'cookie';
import { MINUTE_MS } from '../../identity/durations.js';

export const LOGIN_MS = 10 * MINUTE_MS;

/** One cookie for each login, so that two tabs do not overwrite each other's. An empty proof removes it. */
export function proofCookies(state: string, proof: string, publicUrl: string): string[] {
  const options = { httpOnly: true, path: '/lti', maxAge: proof ? LOGIN_MS / 1000 : 0 };
  const secure = serialize(`lti-${state}`, proof, { ...options, secure: true, sameSite: 'none', partitioned: true });
  // A trial server on plain HTTP cannot set that one, except on localhost.
  return publicUrl.startsWith('https:') ? [secure] : [secure, serialize(`lti-http-${state}`, proof, options)];
}

export function proofInCookies(header: string | undefined, state: string): string | undefined {
  const cookies = parse(header ?? '');
  return cookies[`lti-${state}`] ?? cookies[`lti-http-${state}`];
}
