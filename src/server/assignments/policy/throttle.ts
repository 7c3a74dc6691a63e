export type Throttled = { readonly restedAt: number } | { readonly waitSeconds: number };

const MINUTE = 60_000;

/**
 * A rate limit whose whole state is one number (the generic cell rate algorithm), so that it can ride on a row that
 * a submission writes anyway. It allows a minute's worth at once, and then the steady rate.
 */
export function throttle(restedAt: number, now: Date, perMinute: number): Throttled {
  const next = Math.max(restedAt, now.getTime()) + MINUTE / perMinute;
  const excess = Math.round(next - now.getTime() - MINUTE);
  return excess > 0 ? { waitSeconds: Math.ceil(excess / 1000) } : { restedAt: next };
}
