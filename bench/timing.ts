export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)];
}

export const median = (values: number[]) => quantile(values, 0.5);

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * Takes each sample in turn, `rounds` times, so that a change in the machine's mood falls on all sides alike.
 * A first round warms them up and is dropped.
 */
export async function inTurns<Name extends string, Sample>(
  rounds: number,
  samplers: Record<Name, () => Sample | Promise<Sample>>,
): Promise<Record<Name, Sample[]>> {
  const samples = {} as Record<Name, Sample[]>;
  for (let round = 0; round <= rounds; round++) {
    for (const name in samplers) {
      const sample = await samplers[name]();
      samples[name] = round === 0 ? [] : [...samples[name], sample];
    }
  }
  return samples;
}
