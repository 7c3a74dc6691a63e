/** What is left of a column, as a share of its length, when it counts as a combination of others. */
const DEPENDENT = 1e-10;

const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((total, value, index) => total + value * (b[index] ?? 0), 0);

const less = (a: readonly number[], times: number, b: readonly number[]): number[] =>
  a.map((value, index) => value - times * (b[index] ?? 0));

/**
 * Weights that add the columns up to zero, using as few of the first columns as can be; nothing if they are
 * independent. This is Gram–Schmidt, run twice over each column because they may be nearly parallel.
 */
export function firstDependence(columns: readonly (readonly number[])[]): number[] | undefined {
  const basis: { direction: number[]; weights: number[] }[] = [];
  for (const [index, column] of columns.entries()) {
    const size = Math.hypot(...column);
    let rest = column.map((value) => value / size);
    let weights = columns.map((_, other) => (other === index ? 1 / size : 0));
    for (const known of [...basis, ...basis]) {
      const share = dot(rest, known.direction);
      [rest, weights] = [less(rest, share, known.direction), less(weights, share, known.weights)];
    }
    const left = Math.hypot(...rest);
    if (left < DEPENDENT) return weights;
    basis.push({ direction: rest.map((value) => value / left), weights: weights.map((value) => value / left) });
  }
  return undefined;
}
