import type { Scope } from '../../../expressions/scope.js';
import { splitResult } from '../../../mechanics/geometry/results.js';
import { message, type MessageKey } from '../../../messages/message.js';
import type { Way } from '../mistake.js';

/** A way in which each result is replaced by some other value: nothing, if the mistake has no bearing on it. */
export function misreading(feedback: MessageKey, read: (quantity: string, prefix: string) => number | undefined): Way {
  const get = (name: string): number | undefined => {
    const { prefix, quantity } = splitResult(name);
    return read(quantity, prefix);
  };
  return { feedback: message(feedback), results: { get } };
}

/** A way whose body is built only if one of its results is wanted. */
export function rebuilding(feedback: MessageKey, build: () => Scope): Way {
  let results: Scope | undefined;
  return { feedback: message(feedback), results: { get: (name) => (results ??= build()).get(name) } };
}

/** How to solve one type of model again from altered parts, with no check that they make a sound body. */
export interface Rebuilder<Solved, Part> {
  partsOf(solution: Solved): readonly Part[];
  rebuild(solution: Solved, parts: readonly Part[]): Scope;
}

/** The way in which `alter` changes the parts that it applies to; none if there are no such parts. */
export function* altering<Solved, Part>(
  model: Rebuilder<Solved, Part>,
  solution: Solved,
  feedback: MessageKey,
  alter: (part: Part) => Partial<Part> | undefined,
): Generator<Way> {
  const parts = model.partsOf(solution);
  const changes = parts.map(alter);
  if (changes.every((change) => change === undefined)) return;
  yield rebuilding(feedback, () =>
    model.rebuild(
      solution,
      parts.map((part, index) => ({ ...part, ...changes[index] })),
    ),
  );
}
