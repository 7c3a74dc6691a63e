import type { Value } from '../../../expressions/scope.js';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { snap } from '../../numerics/sums.js';
import type { Equilibrium } from '../equilibrium/equilibrium.js';
import { ROUNDING } from '../equilibrium/states.js';
import { holdingEdge } from '../limits/limit.js';
import type { Search } from '../limits/search.js';
import type { Catalogue } from './catalogue.js';
import { agree, readResult } from './read.js';

/** A range narrower than this share of the bounds is one value, blurred by rounding error. */
const ONE_VALUE = 1e-5;

/** Values of the `search` name that span those at which equilibrium holds: just one, if it fixes the name. */
export function holdingValues(search: Search): number[] {
  const [[least], [greatest]] = [holdingEdge(search, 'min'), holdingEdge(search, 'max')];
  const middle = (least + greatest) / 2;
  const isOne = greatest - least <= ONE_VALUE * search.width;
  const values = isOne ? [snap(middle, search.width, ROUNDING)] : [...search.samples, middle, least, greatest];
  const holding = values.filter((value) => search.at(value)?.holds);
  return holding.length > 0 ? holding : [least];
}

/** A result that is the same at every value of the `search` name at which equilibrium holds. */
export function sameThroughout(
  result: string,
  catalogue: Catalogue,
  search: Search,
  stateOf = (there: Equilibrium): Equilibrium => there,
): Value | undefined {
  const [first, ...others] = holdingValues(search).map((value) => {
    const there = search.at(value);
    return result === search.name ? value : there && readResult(result, catalogue, stateOf(there));
  });
  if (first === undefined || others.every((other) => other !== undefined && agree(first, other))) return first;
  const key = result === search.name ? 'structure.unknownNotFixed' : 'structure.dependsOnSearch';
  throw new Refusal(message(key, { result, name: search.name }), ['search', search.name]);
}
