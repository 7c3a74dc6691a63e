import assert from 'node:assert';
import { engine } from './built-engine.js';
import type { Figures } from './figures.js';
import { FORCE, SLIP_OR_TIP, TEE, warrenTruss } from './problems.js';
import { inTurns, median, microsecondsPerCall } from './timing.js';

function drawing(source: string) {
  const problem = engine.loadProblem(source);
  let seed = 0;
  return () => engine.drawVariant(problem, { seed: `${seed++}` });
}

export async function measureEngine(): Promise<Figures> {
  // Seconds to load, and dead weight in the process that makes the other groups' load.
  const { evaluate } = await import('mathjs');
  const force = engine.loadProblem(FORCE);
  const variant = engine.drawVariant(force, { seed: '1' });
  const mark = () => engine.markAnswers(force, variant, { F: '1.25 kN' }, { locale: 'en' });
  assert.equal(mark().score, 1);

  const times = await inTurns(15, {
    mathjs: microsecondsPerCall(() => evaluate('1.25 kN')),
    mark: microsecondsPerCall(mark),
    tee: microsecondsPerCall(drawing(TEE)),
    truss: microsecondsPerCall(drawing(warrenTruss(12))),
    largeTruss: microsecondsPerCall(drawing(warrenTruss(200))),
    slipOrTip: microsecondsPerCall(drawing(SLIP_OR_TIP)),
  });
  return {
    markRatio: median(times.mark) / median(times.mathjs),
    variantRatio: median(times.tee) / median(times.mathjs),
    mathjsMicroseconds: median(times.mathjs),
    markMicroseconds: median(times.mark),
    variantMicroseconds: median(times.tee),
    trussVariantsPerSecond: 1e6 / median(times.truss),
    slipOrTipVariantsPerSecond: 1e6 / median(times.slipOrTip),
    largeTrussMilliseconds: median(times.largeTruss) / 1000,
  };
}
