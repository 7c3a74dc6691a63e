export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)]!;
}

export const median = (values: number[]) => quantile(values, 0.5);

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** A sampler of the CPU time of one call, which other programs disturb less than they do the clock. */
export function microsecondsPerCall(call: () => unknown, sampleMs = 150): () => number {
  return () => {
    const start = process.cpuUsage();
    let [calls, used] = [0, 0];
    // The time is read less and less often, as that costs as much as a good part of the quickest calls.
    for (let run = 1; used < 1000 * sampleMs; calls += run++) {
      for (let i = 0; i < run; i++) call();
      const { user, system } = process.cpuUsage(start);
      used = user + system;
    }
    return used / calls;
  };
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
