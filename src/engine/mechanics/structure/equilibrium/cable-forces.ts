import type { Cable, Layout, Pulley, Stop, Wrap } from '../layout/types.js';
import type { Condition } from './conditions.js';
import type { FreeBodies, Part, Unknown } from './free-bodies.js';
import { added, type Linear } from './linear.js';

export function addCables(bodies: FreeBodies, conditions: Condition[]): Map<string, Linear[]> {
  const driven = drivenPulleys(bodies.layout);
  return new Map(bodies.layout.cables.map((cable) => [cable.name, addCable(bodies, cable, driven, conditions)]));
}

/** Pulleys that a couple or a wound end tries to turn, and on which a cable that passes must therefore grip. */
function drivenPulleys({ loads, cables }: Layout): Set<string> {
  return new Set([
    ...loads.flatMap((load) => (load.kind === 'couple' ? [load.on] : [])),
    ...cables.flatMap(({ stops }) => stops.flatMap((stop) => (stop.kind === 'wound' ? [stop.pulley.name] : []))),
  ]);
}

/** An idle pulley is a set of sheaves: each pass of a cable over it turns freely of the others. */
function isIdle({ name, mount, radius }: Pulley, driven: ReadonlySet<string>): boolean {
  return mount === 'free' && (radius === 0 || !driven.has(name));
}

function keepsTension(stop: Stop, driven: ReadonlySet<string>): boolean {
  if (stop.kind !== 'pass') return false;
  return stop.pulley.friction === undefined ? isIdle(stop.pulley, driven) : stop.pulley.friction * stop.angle === 0;
}

function addCable(bodies: FreeBodies, cable: Cable, driven: ReadonlySet<string>, conditions: Condition[]): Linear[] {
  const partOf = (stop: Stop): Part => (stop.kind === 'tie' ? bodies.pin(stop.at) : bodies.rigid(stop.pulley.name));
  let current: { cause: Unknown; force: Linear; runs: number[] } | undefined;
  return cable.runs.map(({ from, to, direction }, run) => {
    const [start, end] = cable.stops.slice(run, run + 2);
    if (!start || !end) throw new Error('a run lies between two stops');
    if (!current || !keepsTension(start, driven)) {
      const cause = { kind: 'tension', cable, run } as const;
      const force = bodies.declare(cause);
      const runs: number[] = [];
      conditions.push({ mode: 'slack', place: `cable ${cable.name} ${run}`, cable, runs, room: force });
      if (current && start.kind === 'pass') conditions.push(...beltConditions(cable, start, run, current.force, force));
      current = { cause, force, runs };
    }
    current.runs.push(run);
    bodies.push(partOf(start), { ...current, by: partOf(end), at: from, direction }, to);
    return current.force;
  });
}

/** Neither tension may exceed e^(μβ) times the other. */
function beltConditions(cable: Cable, wrap: Wrap, run: number, before: Linear, after: Linear): Condition[] {
  if (wrap.pulley.friction === undefined) return [];
  const ratio = Math.exp(-wrap.pulley.friction * wrap.angle);
  const slip = { mode: 'slip', place: `cable ${cable.name} ${run}`, cable, wrap } as const;
  return [
    { ...slip, tight: run, loose: run - 1, room: added(before, after, -ratio), yardstick: before },
    { ...slip, tight: run - 1, loose: run, room: added(after, before, -ratio), yardstick: after },
  ];
}
