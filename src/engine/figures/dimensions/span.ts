/** How a quantity changes with each coordinate that it depends on. */
export type Gradient = ReadonlyMap<number, number>;

type Row = Map<number, number>;

const NOISE = 1e-7;

/** What is known so far: the linear span of some gradients, kept in reduced echelon form. */
export class Span {
  /**
   * Each row is 1 at its pivot, which is its highest coordinate, and no other row holds that coordinate. So a gradient
   * is reduced in one pass, and not by walking along a chain of hundreds of lengths.
   */
  private readonly rows = new Map<number, Row>();

  has(gradient: Gradient): boolean {
    return this.remainder(gradient).size === 0;
  }

  /** Adds a gradient, and tells whether it was new. */
  add(gradient: Gradient): boolean {
    const rest = this.remainder(gradient);
    if (rest.size === 0) return false;
    const pivot = Math.max(...rest.keys());
    const row = new Map([...rest].map(([index, value]) => [index, value / (rest.get(pivot) ?? 1)]));
    for (const other of this.rows.values()) eliminate(other, pivot, row);
    this.rows.set(pivot, row);
    return true;
  }

  private remainder(gradient: Gradient): Row {
    const rest = new Map(gradient);
    for (const pivot of gradient.keys()) {
      const known = this.rows.get(pivot);
      if (known) eliminate(rest, pivot, known);
    }
    for (const [index, value] of rest) if (Math.abs(value) <= NOISE) rest.delete(index);
    return rest;
  }
}

/** Takes from `row` the multiple of `known` that clears its `pivot`. */
function eliminate(row: Row, pivot: number, known: Gradient): void {
  const factor = row.get(pivot);
  if (factor === undefined) return;
  for (const [index, value] of known) row.set(index, (row.get(index) ?? 0) - factor * value);
  row.delete(pivot);
}
