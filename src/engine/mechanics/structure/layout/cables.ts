import { message } from '../../../messages/message.js';
import { Refusal, within } from '../../../messages/refusal.js';
import type { Resolved } from '../../fields.js';
import { cross } from '../../numerics/plane.js';
import type { Definition } from '../definition/definition.js';
import { lookUp } from '../definition/names.js';
import type { PassTree } from '../definition/schema.js';
import type { Site } from './layout.js';
import { NEGLIGIBLE, notNegative } from './measures.js';
import { runBetween, sweepBetween, type Circle } from './tangents.js';
import type { Cable, Point, Pulley, Run, Stop } from './types.js';

type Sense = 1 | -1;

/** A step of a cable's path, whose sense of travel may be still to find. */
interface Step {
  readonly at: Point;
  readonly pulley?: Pulley;
  readonly written?: Resolved<PassTree>;
  readonly sense?: Sense;
}

const SENSES = { ccw: 1, cw: -1 } as const;

export function layOutCables({ definition, draw, points, extent }: Site, pulleys: readonly Pulley[]): Cable[] {
  const byName = new Map(pulleys.map((pulley) => [pulley.name, pulley]));
  return Object.entries(draw.cables ?? {}).map(([name, path]) => {
    const steps = path.map((step, index): Step => {
      const isEnd = index === 0 || index === path.length - 1;
      if (typeof step === 'string' && !definition.names.meansPulley(step, isEnd)) return { at: lookUp(points, step) };
      const written: Resolved<PassTree> = typeof step === 'string' ? { over: step } : step;
      within(['cables', name, index], () =>
        checkTurns(written.turns, definition.template.tree.cables?.[name]?.[index], definition),
      );
      const pulley = lookUp(byName, written.over);
      return { at: pulley.at, pulley, written, sense: written.wrap && SENSES[written.wrap] };
    });
    return within(['cables', name], () => thread(name, withSenses(steps, extent), extent));
  });
}

/** Turns that are searched for must pass through the values between whole numbers. */
function checkTurns(turns = 0, step: PassTree | string | undefined, { freeTypes }: Definition): void {
  const names = typeof step === 'object' ? (step.turns?.formula.names ?? []) : [];
  const isSearched = [...names].some((name) => freeTypes.has(name));
  if (turns >= 0 && (isSearched || Number.isInteger(turns))) return;
  throw new Refusal(message('structure.turns', { turns }), ['turns']);
}

function circleOf({ at, pulley, sense }: Step): Circle {
  return { centre: at, radius: (sense ?? 0) * (pulley?.radius ?? 0) };
}

/**
 * A cable passes on the outside of each bend. The bends are judged from centre to centre, and then again from the
 * neighbours' rims, where the cable really comes from.
 */
function withSenses(steps: readonly Step[], extent: number): Step[] {
  const judge = (guesses: readonly Step[]): Step[] =>
    guesses.map((step, index) => {
      const [before, after] = [guesses[index - 1], guesses[index + 1]];
      if (!step.pulley || step.written?.wrap || !before || !after) return step;
      return { ...step, sense: bend(before, step.at, after, extent) ?? step.sense };
    });
  let guesses = judge(judge(steps));
  // Pulleys that hang exactly in line learn their sense from their neighbours, one at a time.
  for (let left = steps.length; left > 0 && guesses.some(lacksSense); left--) guesses = judge(guesses);
  return guesses;
}

function lacksSense({ pulley, sense }: Step): boolean {
  return pulley !== undefined && pulley.radius > 0 && !sense;
}

function bend(before: Step, centre: Point, after: Step, extent: number): Sense | undefined {
  const arriving = runBetween(circleOf(before), { centre, radius: 0 }, extent);
  const leaving = runBetween({ centre, radius: 0 }, circleOf(after), extent);
  const turn = arriving && leaving ? cross(arriving.direction, leaving.direction) : 0;
  if (Math.abs(turn) < NEGLIGIBLE) return undefined;
  return turn > 0 ? 1 : -1;
}

function thread(name: string, steps: readonly Step[], extent: number): Cable {
  const unsure = steps.findIndex(lacksSense);
  if (unsure >= 0) throw new Refusal(message('structure.needsWrap', { pulley: labelOf(steps[unsure]) }), [unsure]);
  const runs = steps.slice(1).map((step, index) => {
    const before = steps[index] ?? step;
    const run = runBetween(circleOf(before), circleOf(step), extent);
    if (run) return run;
    throw new Refusal(message('structure.noRun', { from: labelOf(before), to: labelOf(step) }), [index + 1]);
  });
  const stops = steps.map((step, index) => within([index], () => stopOf(step, runs[index - 1], runs[index])));
  return { name, stops, runs };
}

function labelOf(step: Step | undefined): string {
  return (step?.pulley ?? step?.at)?.name ?? '';
}

function stopOf({ at, pulley, written, sense = 1 }: Step, arriving?: Run, leaving?: Run): Stop {
  if (!pulley) return { kind: 'tie', at };
  const turns = written?.turns ?? 0;
  const passes = arriving && leaving;
  const sweep = passes ? sweepBetween(arriving.direction, leaving.direction, sense) : 0;
  const angle = notNegative(written?.angle ?? sweep + 2 * Math.PI * turns, ['angle']);
  return { kind: passes ? 'pass' : 'wound', pulley, sense, sweep, turns, angle };
}
