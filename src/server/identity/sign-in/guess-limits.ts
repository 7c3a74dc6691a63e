import { Injectable } from '@nestjs/common';
import { MINUTE_MS } from '../durations.js';
import { RateLimits, type Limit } from '../rate-limits.js';

const windowMs = 15 * MINUTE_MS;

/** Who is guessing at which account's password. */
export interface Guesser {
  email: string;
  /** The network address. */
  address: string;
}

/** Narrowest first, so that one guesser, once stopped, uses up neither the account's allowance nor the room's. */
function limitsOn({ email, address }: Guesser): [Limit, string][] {
  return [
    [{ name: 'guesses-by-account-and-address', max: 10, windowMs }, `${email} ${address}`],
    [{ name: 'guesses-by-account', max: 100, windowMs }, email],
    // Room for a lecture hall behind one address, all signing in at once and mistyping freely.
    [{ name: 'guesses-by-address', max: 5000, windowMs }, address],
  ];
}

@Injectable()
export class GuessLimits {
  constructor(private readonly limits: RateLimits) {}

  async spend(guesser: Guesser): Promise<void> {
    for (const [limit, key] of limitsOn(guesser)) await this.limits.spend(limit, key);
  }

  /** A right password is no guess. */
  async refund(guesser: Guesser): Promise<void> {
    await Promise.all(limitsOn(guesser).map(([limit, key]) => this.limits.refund(limit, key)));
  }
}
