import { add } from '../../../expressions/arithmetic.js';

/** `constant` plus each variable, by its index, times a coefficient. As an equation, it equals zero. */
export interface Linear {
  readonly constant: number;
  readonly terms: ReadonlyMap<number, number>;
}

export type Weighted = readonly [weight: number, form: Linear];

export const ZERO = constant(0);

export function constant(value: number): Linear {
  return { constant: value, terms: new Map() };
}

export function variable(index: number): Linear {
  return { constant: 0, terms: new Map([[index, 1]]) };
}

/** A weighted sum, without the terms that cancel. */
export function combine(parts: Iterable<Weighted>): Linear {
  let total = 0;
  const terms = new Map<number, number>();
  for (const [weight, form] of parts) {
    if (weight === 0) continue;
    total = add(total, weight * form.constant);
    for (const [index, coefficient] of form.terms) {
      const sum = add(terms.get(index) ?? 0, weight * coefficient);
      if (sum === 0) terms.delete(index);
      else terms.set(index, sum);
    }
  }
  return { constant: total, terms };
}

export function scaled(weight: number, form: Linear): Linear {
  return combine([[weight, form]]);
}

export function added(first: Linear, second: Linear, weight = 1): Linear {
  return combine([
    [1, first],
    [weight, second],
  ]);
}

export function difference(first: Linear, second: Linear): Linear {
  return added(first, second, -1);
}
