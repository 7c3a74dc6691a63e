import { evaluate } from 'mathjs';
import assert from 'node:assert';
import { createRequire } from 'node:module';
import type * as Engine from '../src/engine/index.js';
import type { Figures } from './figures.js';
import { FORCE, SLIP_OR_TIP, TEE, warrenTruss } from './problems.js';
import { inTurns, median } from './timing.js';

const SAMPLE_MS = 150;

/** A sampler of the microseconds that one call takes. */
function perCall(call: () => unknown): () => number {
  return () => {
    const start = performance.now();
    let calls = 0;
    for (; performance.now() - start < SAMPLE_MS; calls += 20) for (let i = 0; i < 20; i++) call();
    return (1000 * (performance.now() - start)) / calls;
  };
}

export async function measureEngine(): Promise<Figures> {
  const { drawVariant, loadProblem, markAnswers }: typeof Engine = createRequire(__filename)('varignon');
  const drawing = (source: string) => {
    const problem = loadProblem(source);
    let seed = 0;
    return () => drawVariant(problem, { seed: `${seed++}` });
  };
  const force = loadProblem(FORCE);
  const variant = drawVariant(force, { seed: '1' });
  const mark = () => markAnswers(force, variant, { F: '1.25 kN' }, { locale: 'en' });
  assert.equal(mark().score, 1);

  const times = await inTurns(9, {
    mathjs: perCall(() => evaluate('1.25 kN')),
    mark: perCall(mark),
    tee: perCall(drawing(TEE)),
    truss: perCall(drawing(warrenTruss(12))),
    slipOrTip: perCall(drawing(SLIP_OR_TIP)),
  });
  return {
    markRatio: median(times.mark) / median(times.mathjs),
    variantRatio: median(times.tee) / median(times.mathjs),
    mathjsMicroseconds: median(times.mathjs),
    markMicroseconds: median(times.mark),
    variantMicroseconds: median(times.tee),
    trussVariantsPerSecond: 1e6 / median(times.truss),
    slipOrTipVariantsPerSecond: 1e6 / median(times.slipOrTip),
  };
}
