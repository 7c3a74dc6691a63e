import type { Message } from './message.js';
import { translate } from './translate.js';

/** Keys and list positions that lead to a value in a problem file. */
export type Path = readonly (string | number)[];

/**
 * Why a problem, or one draw of it, is unsound. Each layer gives the path from what it was handed,
 * and the layer above puts its own in front.
 */
export class Refusal extends Error {
  constructor(
    readonly reason: Message,
    readonly path: Path = [],
  ) {
    super();
  }

  /** Made on demand, since most refusals only cause another draw and are never read. */
  override get message(): string {
    return translate(this.reason, 'en');
  }
}

/** Runs `work`, placing any refusal that it throws under `path`. */
export function within<T>(path: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(error.reason, [...path, ...error.path]) : error;
  }
}

/** Runs `work`, and returns a refusal instead of throwing it. */
export function attempt<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
