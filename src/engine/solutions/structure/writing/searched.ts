import { nameTex } from '../../../expressions/tex.js';
import type { Definition } from '../../../mechanics/structure/definition/definition.js';
import { lookUp } from '../../../mechanics/structure/definition/names.js';
import type { Limit } from '../../../mechanics/structure/limits/limit.js';
import type { Search } from '../../../mechanics/structure/limits/search.js';
import { readLimitName } from '../../../mechanics/structure/results/catalogue.js';
import { agree } from '../../../mechanics/structure/results/read.js';
import { message } from '../../../messages/message.js';
import { arithmeticTex, sumOf, type Arithmetic, type Operand } from '../../arithmetic.js';
import type { Measure, Sheet } from '../../sheet.js';
import type { Quantity } from '../method/quantities.js';
import { contradict, fixedBy, openIn } from '../method/simultaneous.js';
import type { Sum } from '../method/sums.js';
import type { Term } from '../method/terms.js';
import { fewestSums, splitOffSteady, type Versioned } from '../method/versions.js';
import { beltRoot, conditionOn, loadAtAngle } from './closed-forms.js';
import { findForces, lookOutFor, type Wanted } from './forces.js';
import { factorThrough, type Variable } from './formula-fit.js';
import { productOf, shownFactor, symbolOf } from './term-arithmetic.js';
import type { Working } from './working.js';

/** The spacing of the samples, as a share of the bounds: wide enough to tell a sine from a line, and never round. */
const STRIDE = Math.PI / 800;

/** A name whose bounds are bare numbers measures whatever the answer that asks for it does. */
export function measureOf({ instance }: Sheet, { freeTypes }: Definition, name: string): Measure {
  const type = lookUp(freeTypes, name);
  if (type.isAngle) return 'angle';
  const isItself = (source: string): boolean => {
    const limit = readLimitName(source);
    return (limit ? (limit.inner ?? limit.name) : source) === name;
  };
  const unit = instance.form.answers.find(({ formulas }) => isItself(formulas[0].source))?.unit;
  return type.loose && unit && !unit.isAngle ? unit.dimension : type.dimension;
}

function variableOf({ sheet, scene }: Working, { name, width, bounds }: Search, value: number): Variable {
  const stride = STRIDE * width * (value - bounds.min < width / 2 ? 1 : -1);
  const samples = [1, 2, 3, 4].map((count) => value + count * stride);
  return { tex: nameTex(name), isAngle: measureOf(sheet, scene.definition, name) === 'angle', value, samples };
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
  const variable = variableOf(working, search, value);
  working.searched = variable;
  lookOutFor(working, wanted);
  // The equations that fix it are the fewest that contradict one another a little way off its value.
  const deciding = fewestSums(scene, search, variable.samples, contradict);
  const { steps, rest } = splitOffSteady(deciding);
  const sides = symbolicSides(rest, variable);
  const name = variable.tex;
  const stated = { symbol: name, value, measure: measureOf(sheet, scene.definition, search.name), result };

  if (sides) {
    const sums = rest.map(({ sum }) => sum);
    working.expect(sums);
    working.write(steps);
    const equations = working.list(sums, sides);
    const condition = conditionOn(variable, rest);
    const isReduced = condition && sums.length > 1;
    sheet.say(message(isReduced ? 'statics.reduce' : 'statics.eliminate', { name, equations }));
    if (isReduced) working.conclude(condition.formula);
    sheet.equation({ ...stated, arithmetic: condition?.root ?? beltRoot(variable, rest) });
    if (wanted.length > 0) working.putBack(sums, equations);
    return;
  }
  working.heading(message('statics.byTrial.title', { name }));
  sheet.say(message('statics.byTrial', { name }));
  sheet.equation(stated);
  const sums = deciding.map(({ sum }) => sum);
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
  const variable = variableOf(working, search, value);
  working.searched = variable;
  const names = { name: variable.tex, load: nameTex(limit.name) };
  const isLoad = ({ unknown }: Quantity): boolean => unknown.kind === 'load' && unknown.name === limit.name;
  const chosen = fewestSums(scene, search, variable.samples, (some) => fixedBy(some, new Set()).some(isLoad));
  const [sums, sides] = [chosen.map(({ sum }) => sum), symbolicSides(chosen, variable)];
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
  const measure = measureOf(sheet, scene.definition, search.name);
  sheet.equation({ symbol: variable.tex, arithmetic: best?.root, value, measure, result });
  if (best) working.putBack(sums, equations);
}

/** The equations with the variable as a symbol, if every number in them has a simple formula. */
function symbolicSides(sums: readonly Versioned[], variable: Variable): Arithmetic[] | undefined {
  const sides = sums.map(({ versions }) => symbolicSide(versions, variable));
  return sums.length > 0 && sides.every((side) => side !== undefined) ? sides : undefined;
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
