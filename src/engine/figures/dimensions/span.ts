/** How a quantity changes with each coordinate that it depends on. */
export type Gradient = ReadonlyMap<number, number>;

const NOISE = 1e-7;

/** What is known so far: the linear span of some gradients, kept in echelon form. */
export class Span {
  /** Each row is 1 at its pivot, which is its highest coordinate. */
  private readonly rows = new Map<number, Gradient>();

  has(gradient: Gradient): boolean {
    return this.remainder(gradient) === undefined;
  }

  /** Adds a gradient, and tells whether it was new. */
  add(gradient: Gradient): boolean {
    const rest = this.remainder(gradient);
    if (rest) this.rows.set(rest.pivot, rest.row);
    return rest !== undefined;
  }

  private remainder(gradient: Gradient): { pivot: number; row: Gradient } | undefined {
    const row = new Map(gradient);
    while (row.size > 0) {
      const pivot = Math.max(...row.keys());
      const factor = row.get(pivot) ?? 0;
      const known = this.rows.get(pivot);
      if (Math.abs(factor) > NOISE) {
        if (!known) return { pivot, row: new Map([...row].map(([index, value]) => [index, value / factor])) };
        for (const [index, value] of known) row.set(index, (row.get(index) ?? 0) - factor * value);
      }
      row.delete(pivot);
    }
    return undefined;
  }
}
