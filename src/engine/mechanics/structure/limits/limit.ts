import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { snap } from '../../numerics/sums.js';
import { lookUp } from '../definition/names.js';
import { unbalanced } from '../equilibrium/diagnosis.js';
import type { Equilibrium, Extreme } from '../equilibrium/equilibrium.js';
import { constant, difference } from '../equilibrium/linear.js';
import { ROUNDING } from '../equilibrium/states.js';
import type { End } from '../results/catalogue.js';
import { goldenSection } from './golden-section.js';
import type { Search } from './search.js';

/** The least or greatest value of an unknown load or `search` name at which equilibrium holds. */
export interface Limit extends Extreme {
  readonly name: string;
  readonly end: End;
  readonly value: number;
  /** The value of the `search` name there, if there is one. */
  readonly searched?: number;
  /** The states that the limit was found among. */
  readonly among: Equilibrium;
  /** The structure with the value this share of itself past the limit; nothing if it is unsound there. */
  readonly beyond: (share: number) => Equilibrium | undefined;
}

const OUTWARDS = { min: -1, max: 1 } as const;

export function loadLimit(among: Equilibrium, name: string, end: End): Limit {
  if (!among.states.exist) throw unbalanced(among);
  if (!among.holds) throw new Refusal(message('structure.neverHolds', { name }), ['unknowns']);
  const load = lookUp(among.system.unknownLoads, name);
  const extreme = among.extreme(load, end);
  if (!extreme)
    throw new Refusal(message(end === 'max' ? 'structure.noMax' : 'structure.noMin', { name }), ['unknowns']);
  const { value } = extreme;
  const stride = OUTWARDS[end] * (Math.abs(value) || among.states.unitOf(load));
  const beyond = (share: number): Equilibrium => among.assuming([difference(load, constant(value + share * stride))]);
  return { name, end, among, beyond, ...extreme };
}

export function searchLimit(search: Search, end: End): Limit {
  const { name, width } = search;
  const [edge, atEdge] = holdingEdge(search, end);
  if (search.isCutOff(end)) {
    throw new Refusal(message('structure.cutOff', { name, end }), ['search', name, end === 'min' ? 0 : 1]);
  }
  const value = snap(edge, width, ROUNDING);
  const exact = search.at(value);
  const among = exact?.holds ? exact : atEdge;
  const stride = OUTWARDS[end] * (Math.abs(value) || width);
  return {
    name,
    end,
    value,
    searched: value,
    among,
    beyond: (share) => search.at(value + share * stride),
    ...among.settle(),
  };
}

export function holdingEdge(search: Search, end: End): [value: number, there: Equilibrium] {
  const value = search.edge(end);
  const there = value === undefined ? undefined : search.at(value);
  if (value !== undefined && there) return [value, there];
  throw new Refusal(message('structure.searchNeverHolds', { name: search.name }), ['search', search.name]);
}

/** The limit of a load over every value of the `search` name, such as the least pull at the best angle. */
export function loadLimitOverSearch(search: Search, name: string, end: End): Limit {
  const [[least], [greatest]] = [holdingEdge(search, 'min'), holdingEdge(search, 'max')];
  const cost = (value: number): number => {
    const there = search.at(value);
    return there?.holds ? -OUTWARDS[end] * there.bound(lookUp(there.system.unknownLoads, name), end) : Infinity;
  };
  const values = [least, ...search.samples.filter((value) => least < value && value < greatest), greatest];
  const costs = values.map(cost);
  const index = costs.indexOf(Math.min(...costs));
  const [before, start = least, after] = [values[index - 1], values[index], values[index + 1]];
  const best = goldenSection(cost, [before ?? start, start, after ?? start], 1e-11 * search.width);
  const limit = loadLimit(search.at(best) ?? holdingEdge(search, 'min')[1], name, end);
  const isFlat = costs.every((other) => Math.abs(other - cost(best)) <= 1e-9 * Math.abs(limit.value));
  if (isFlat && greatest - least > 1e-6 * search.width) return limit;
  for (const side of ['min', 'max'] as const) {
    if (Math.abs(best - search.bounds[side]) > 1e-9 * search.width) continue;
    const gain = cost(best) - cost(best + OUTWARDS[side] * 1e-4 * search.width);
    if (gain > 0)
      throw new Refusal(message('structure.cutOff', { name: search.name, end: side }), ['search', search.name]);
  }
  return { ...limit, searched: best };
}
