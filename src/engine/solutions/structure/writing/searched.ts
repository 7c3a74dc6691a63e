import { nameTex } from '../../../expressions/tex.js';
import { lookUp } from '../../../mechanics/structure/definition/names.js';
import { idOf } from '../../../mechanics/structure/equilibrium/conditions.js';
import type { Search } from '../../../mechanics/structure/limits/search.js';
import type { Definition } from '../../../mechanics/structure/definition/definition.js';
import { agree } from '../../../mechanics/structure/results/read.js';
import { message } from '../../../messages/message.js';
import { sumOf, type Arithmetic, type Operand } from '../../arithmetic.js';
import type { Measure } from '../../sheet.js';
import { Scene } from '../method/scene.js';
import { contradict, openIn, thinned } from '../method/simultaneous.js';
import { allSums, type Sum } from '../method/sums.js';
import type { Term } from '../method/terms.js';
import { findForces, type Wanted } from './forces.js';
import { formulaThrough, type Variable } from './formula-fit.js';
import { factorOf, isAngle, productOf, shownFactor, symbolOf } from './term-arithmetic.js';
import type { Working } from './working.js';

/** More equations than this are not worth reading as one set. */
const MOST_EQUATIONS = 12;
/** The spacing of the samples, as a share of the bounds: wide enough to tell a sine from a line. */
const STRIDE = 0.004;

export function measureOf({ freeTypes }: Definition, name: string): Measure {
  const type = lookUp(freeTypes, name);
  return type.isAngle ? 'angle' : type.dimension;
}

/** Finds the value of the `search` name, or failing that shows that it is right, and then the wanted forces. */
export function findSearched(
  working: Working,
  search: Search,
  value: number,
  wanted: readonly Wanted[],
  result?: string,
): void {
  const { sheet, scene } = working;
  const measure = measureOf(scene.definition, search.name);
  const stride = STRIDE * search.width * (value - search.bounds.min < search.width / 2 ? 1 : -1);
  const variable = {
    tex: nameTex(search.name),
    isAngle: measure === 'angle',
    value,
    samples: [1, 2, 3, 4].map((count) => value + count * stride),
  };
  const deciding = decidingSums(scene, search, variable.samples);
  const sides = deciding.map(({ versions }) => symbolicSide(versions, variable));
  const sums = deciding.map(({ sum }) => sum);
  const name = variable.tex;
  const stated = { symbol: name, value, measure, result };

  if (sums.length > 0 && sides.every((side) => side !== undefined)) {
    sums.forEach((sum, index) => working.balance(sum, sides[index]));
    sheet.say(message('statics.eliminate', { name }));
    sheet.equation(stated);
    return findForces(working, wanted);
  }
  working.heading(message('statics.byTrial.title', { name }));
  sheet.say(message('statics.byTrial', { name }));
  sheet.equation(stated);
  const finds = openIn(sums, working.known);
  if (finds.length > 0) working.write([{ sums, finds, uses: [] }]);
  const { events, state } = scene.premises;
  const shown =
    finds.length > 0
      ? []
      : (events.length > 0 ? events : state.conditions).map(({ room, yardstick }) => yardstick ?? room);
  findForces(working, wanted, shown);
}

/**
 * The equations that fix the `search` name are the fewest that contradict one another a little way off its value.
 * Each comes in a version for every sample, from which its numbers can be written as formulas.
 */
function decidingSums(scene: Scene, search: Search, samples: readonly number[]): { sum: Sum; versions: Sum[] }[] {
  const happening = new Set(scene.premises.events.map(idOf));
  const here = allSums(scene, false);
  const nearby = samples.map((sample) => {
    const state = search.at(sample);
    if (!state) return [];
    const events = state.conditions.filter((condition) => happening.has(idOf(condition)));
    return allSums(
      new Scene(
        { state, events, given: state.assumed, values: scene.premises.state.states },
        scene.definition,
        scene.wanted,
      ),
      false,
    );
  });
  const off = nearby.at(-1) ?? [];
  if (nearby.some(({ length }) => length !== here.length) || !contradict(off)) return [];
  const chosen = thinned(off, contradict).map((sum) => off.indexOf(sum));
  if (chosen.length > MOST_EQUATIONS) return [];
  return here.flatMap((sum, index) =>
    chosen.includes(index) ? [{ sum, versions: nearby.flatMap((sums) => sums[index] ?? []) }] : [],
  );
}

function symbolicSide(versions: readonly Sum[], variable: Variable): Arithmetic | undefined {
  const terms = versions[0]?.terms ?? [];
  if (versions.some((version) => version.terms.length !== terms.length)) return undefined;
  const products = terms.map((_, index) =>
    symbolicTerm(
      versions.flatMap((version) => version.terms[index] ?? []),
      variable,
    ),
  );
  return products.every((product) => product !== undefined) ? sumOf(products) : undefined;
}

function symbolicTerm([term, ...others]: readonly Term[], variable: Variable): Operand | undefined {
  const shape = ({ factors }: Term): string => factors.map(({ kind }) => kind).join();
  if (!term || others.some((other) => shape(other) !== shape(term))) return undefined;
  const shown: (Operand | undefined)[] = [];
  for (const [index, factor] of term.factors.entries()) {
    const values = [term, ...others].map(({ factors }) => factors[index]?.value ?? NaN);
    if (values.every((value) => agree(factor.value, value))) {
      shown.push(shownFactor(factor));
      continue;
    }
    const formula = formulaThrough(values, variable, isAngle(factor));
    if (formula === undefined) return undefined;
    shown.push(factorOf(factor, formula));
  }
  return productOf(term, term.quantity && symbolOf(term.quantity), shown);
}
