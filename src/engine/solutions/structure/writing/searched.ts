import { nameTex } from '../../../expressions/tex.js';
import { lookUp } from '../../../mechanics/structure/definition/names.js';
import { idOf } from '../../../mechanics/structure/equilibrium/conditions.js';
import type { Limit } from '../../../mechanics/structure/limits/limit.js';
import type { Search } from '../../../mechanics/structure/limits/search.js';
import type { Definition } from '../../../mechanics/structure/definition/definition.js';
import { agree } from '../../../mechanics/structure/results/read.js';
import { message } from '../../../messages/message.js';
import { arithmeticTex, sumOf, type Arithmetic, type Operand } from '../../arithmetic.js';
import type { Measure } from '../../sheet.js';
import type { Quantity } from '../method/quantities.js';
import { Scene } from '../method/scene.js';
import { contradict, fixedBy, openIn, thinned } from '../method/simultaneous.js';
import { allSums, type Sum } from '../method/sums.js';
import type { Term } from '../method/terms.js';
import { conditionOn, loadAtAngle } from './closed-forms.js';
import { findForces, lookOutFor, type Wanted } from './forces.js';
import { factorThrough, type Variable } from './formula-fit.js';
import { productOf, shownFactor, symbolOf } from './term-arithmetic.js';
import type { Working } from './working.js';

/** More equations than this are not worth reading as one set. */
const MOST_EQUATIONS = 12;
/** The spacing of the samples, as a share of the bounds: wide enough to tell a sine from a line. */
const STRIDE = 0.004;

export function measureOf({ freeTypes }: Definition, name: string): Measure {
  const type = lookUp(freeTypes, name);
  return type.isAngle ? 'angle' : type.dimension;
}

function variableOf({ definition }: Scene, { name, width, bounds }: Search, value: number): Variable {
  const stride = STRIDE * width * (value - bounds.min < width / 2 ? 1 : -1);
  const samples = [1, 2, 3, 4].map((count) => value + count * stride);
  return { tex: nameTex(name), isAngle: measureOf(definition, name) === 'angle', value, samples };
}

/** Finds the value of the `search` name, or failing that shows that it is right. */
export function findSearched(
  working: Working,
  search: Search,
  value: number,
  wanted: readonly Wanted[],
  result?: string,
): void {
  const { sheet, scene } = working;
  const variable = variableOf(scene, search, value);
  working.searched = variable;
  lookOutFor(working, wanted);
  // The equations that fix it are the fewest that contradict one another a little way off its value.
  const { sums, versions, sides } = chooseSums(scene, search, variable, contradict);
  const name = variable.tex;
  const stated = { symbol: name, value, measure: measureOf(scene.definition, search.name), result };

  if (sides) {
    const equations = working.list(sums, sides);
    const condition = conditionOn(variable, versions);
    const isReduced = condition && sums.length > 1;
    sheet.say(message(isReduced ? 'statics.reduce' : 'statics.eliminate', { name, equations }));
    if (isReduced) working.conclude(condition.formula);
    sheet.equation({ ...stated, arithmetic: condition?.root });
    if (wanted.length > 0) working.putBack(sums, equations);
    return;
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
  findForces(working, [], shown);
}

/** Finds the value of the `search` name at which a load has its limit, such as the best angle to pull at. */
export function findBest(working: Working, search: Search, limit: Limit, value: number, result?: string): void {
  const { sheet, scene } = working;
  const variable = variableOf(scene, search, value);
  working.searched = variable;
  const names = { name: variable.tex, load: nameTex(limit.name) };
  const isLoad = ({ unknown }: Quantity): boolean => unknown.kind === 'load' && unknown.name === limit.name;
  const { sums, sides } = chooseSums(scene, search, variable, (some) => fixedBy(some, new Set()).some(isLoad));
  const loads = variable.samples.map((sample) => {
    const there = search.at(sample);
    return there?.holds ? there.bound(lookUp(there.system.unknownLoads, limit.name), limit.end) : NaN;
  });
  const best = sides && loadAtAngle(variable, loads);
  const equations = best ? working.list(sums, sides) : [];
  if (best) {
    sheet.say(message('statics.solveFor', { ...names, equations }));
    sheet.display(names.load, `{}= ${arithmeticTex(best.formula, limit.value, sheet.locale)}`);
  }
  sheet.say(message(best ? 'statics.best.derivative' : 'statics.best', names));
  const measure = measureOf(scene.definition, search.name);
  sheet.equation({ symbol: variable.tex, arithmetic: best?.root, value, measure, result });
  if (best) working.putBack(sums, equations);
}

interface Chosen {
  readonly sums: readonly Sum[];
  /** The same equations at each of the variable's samples. */
  readonly versions: readonly (readonly Sum[])[];
  /** With the variable as a symbol, if every number in them has a simple formula. */
  readonly sides?: readonly Arithmetic[];
}

/** The fewest equations that suffice a little way off the variable's value. */
function chooseSums(
  scene: Scene,
  search: Search,
  variable: Variable,
  suffice: (sums: readonly Sum[]) => boolean,
): Chosen {
  const happening = new Set(scene.premises.events.map(idOf));
  const here = allSums(scene, false);
  const nearby = variable.samples.map((sample) => {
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
  const areAlike = nearby.every(({ length }) => length === here.length);
  const chosen = areAlike && suffice(off) ? thinned(off, suffice).map((sum) => off.indexOf(sum)) : [];
  if (chosen.length === 0 || chosen.length > MOST_EQUATIONS) return { sums: [], versions: [] };
  const [sums = [], ...versions] = [here, ...nearby].map((all) => all.filter((_, index) => chosen.includes(index)));
  const sides = sums.map((_, index) =>
    symbolicSide(
      versions.flatMap((version) => version[index] ?? []),
      variable,
    ),
  );
  return { sums, versions, sides: sides.every((side) => side !== undefined) ? sides : undefined };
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
    const formula = factorThrough(factor, values, variable);
    if (formula === undefined) return undefined;
    shown.push(formula);
  }
  return productOf(term, term.quantity && symbolOf(term.quantity), shown);
}
