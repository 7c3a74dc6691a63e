import { decodeProtectedHeader, errors, jwtVerify, type JWTPayload } from 'jose';
import type { LtiPlatform } from '../../infrastructure/database/generated/client.js';
import { errorMessage } from '../../infrastructure/operator-error.js';
import { CallFailure } from '../../outgoing/call-failure.js';
import type { PlatformKeys } from '../keys/platform-keys.js';
import { LaunchFault } from '../pages/launch-fault.js';

const SKEW_S = 60;

interface Expected {
  /** From the login that this token answers, never from the token. */
  platform: LtiPlatform;
  nonce: string;
  now: Date;
}

/** The claims of a token that this LMS signed, for us, just now, in answer to this login. */
export async function verifyIdToken(token: string, keys: PlatformKeys, expected: Expected): Promise<JWTPayload> {
  const { platform, nonce, now } = expected;
  const claims = await verifySignature(token, keys, expected);

  if (claims.iss !== platform.issuer) {
    const detail = `The token's issuer is ${JSON.stringify(claims.iss)}, but ${platform.issuer} is registered.`;
    throw new LaunchFault('wrong-issuer', detail);
  }
  const audiences = [claims.aud].flat();
  const party = claims.azp ?? (audiences.length === 1 ? audiences[0] : undefined);
  if (!audiences.includes(platform.clientId) || party !== platform.clientId) {
    const named = JSON.stringify({ aud: claims.aud, azp: claims.azp });
    throw new LaunchFault('wrong-audience', `The token is for ${named}, but the client id is ${platform.clientId}.`);
  }
  if ((claims.iat ?? 0) > now.getTime() / 1000 + SKEW_S) throw wrongTime('The token was issued in the future.', now);
  if (claims.nonce !== nonce) throw new LaunchFault('wrong-nonce', 'The token does not answer this login.');
  return claims;
}

async function verifySignature(token: string, keys: PlatformKeys, { platform, now }: Expected): Promise<JWTPayload> {
  try {
    const { alg, kid } = decodeProtectedHeader(token);
    if (alg !== 'RS256' || typeof kid !== 'string') throw new Error('it must be signed with RS256 and name its key');
    const options = { algorithms: [alg], requiredClaims: ['exp', 'iat'], clockTolerance: SKEW_S, currentDate: now };
    return (await jwtVerify(token, await keys.including(kid, platform.jwksUrl), options)).payload;
  } catch (error) {
    if (error instanceof CallFailure) {
      throw new LaunchFault('keys-unavailable', `The LMS's keys could not be read. ${error.message}`);
    }
    if (error instanceof errors.JWTExpired) throw wrongTime('The token has expired.', now);
    if (error instanceof errors.JWTClaimValidationFailed) throw wrongTime(`In the token, ${error.message}.`, now);
    const remedy = `Check that the LMS publishes its keys at ${platform.jwksUrl}.`;
    throw new LaunchFault('bad-signature', `The token could not be verified: ${errorMessage(error)}. ${remedy}`);
  }
}

function wrongTime(fault: string, now: Date): LaunchFault {
  const remedy = `If this happens often, compare the LMS's clock with Varignon's, which reads ${now.toISOString()}.`;
  return new LaunchFault('wrong-time', `${fault} ${remedy}`);
}
