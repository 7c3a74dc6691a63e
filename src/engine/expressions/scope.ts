/** A number in working units, a condition, a word, or a set of names. */
export type Value = number | boolean | string | readonly string[];

/** Where an expression finds its names. A `Map` is one. */
export interface Scope {
  get(name: string): Value | undefined;
}

export const EMPTY_SCOPE: Scope = new Map();

/** Looks in `inner` first. */
export function layer(inner: Scope, outer: Scope): Scope {
  return { get: (name) => inner.get(name) ?? outer.get(name) };
}
