import type { Linear } from '../../../mechanics/structure/equilibrium/linear.js';
import { sum } from '../../../mechanics/numerics/sums.js';
import type { Result } from '../../../mechanics/structure/results/catalogue.js';
import { formsOf } from '../../../mechanics/structure/results/forms.js';
import { agree } from '../../../mechanics/structure/results/read.js';
import { message } from '../../../messages/message.js';
import { FORCE, MOMENT } from '../../../quantities/dimension.js';
import { calc, sumOf, type Arithmetic } from '../../arithmetic.js';
import type { Derivation } from '../method/derivations.js';
import { planFor } from '../method/plan.js';
import type { Quantity, Share } from '../method/quantities.js';
import { bodyOf, quantitiesIn } from '../method/sums.js';
import { writeResultant } from './resultants.js';
import type { Working } from './working.js';

/** A force that the answers name, under the name that they use. */
export interface Wanted {
  readonly name: string;
  readonly result: Result;
  readonly value: number;
}

function sharesOf({ scene }: Working, { result }: Wanted): Share[][] {
  const forms = formsOf(result, scene.premises.state.system);
  return (result.facet === 'tension' ? forms.slice(0, 1) : forms).map((form) => scene.quantities.expand(form));
}

/** Notes which wanted forces are quantities still to be found, so that finding them is enough. */
export function lookOutFor(working: Working, wanted: readonly Wanted[]): void {
  const { scene, results, known } = working;
  for (const each of wanted) {
    const [quantity, ...rest] = quantitiesIn(sharesOf(working, each).flat());
    if (!quantity || rest.length > 0 || results.has(quantity) || known.has(quantity)) continue;
    if (quantity.tex === scene.symbols.ofResult(each.result) && agree(quantity.value, each.value)) {
      results.set(quantity, each.name);
    }
  }
}

/** Works out the wanted forces, and whatever the other forms depend on. */
export function findForces(working: Working, wanted: readonly Wanted[], others: readonly Linear[] = []): void {
  const { scene, results } = working;
  lookOutFor(working, wanted);
  const derived = wanted.filter(({ name }) => ![...results.values()].includes(name));
  const targets = quantitiesIn([
    ...others.flatMap((form) => scene.quantities.expand(form)),
    ...wanted.flatMap((each) => sharesOf(working, each).flat()),
  ]);
  const plan = planFor(scene, targets, working.known);
  writeResultants(working, plan);
  working.write(plan);
  if (derived.length > 0) working.heading(message('statics.asked'));
  for (const each of derived) writeDerived(working, each, sharesOf(working, each));
}

function writeResultants(working: Working, plan: readonly Derivation[]): void {
  const arrows = plan.flatMap(({ sums }) => sums.flatMap((each) => bodyOf(each)?.arrows ?? []));
  const loads = new Set(arrows.flatMap(({ cause }) => (cause.kind === 'distributed' ? [cause] : [])));
  if (loads.size > 0) working.heading(message('statics.resultant'));
  for (const load of loads) writeResultant(working.sheet, load);
}

/** A result that is a multiple of a quantity, such as μN, or the size of two components. */
function writeDerived(
  { sheet, scene, known }: Working,
  { name, result, value }: Wanted,
  components: readonly Share[][],
): void {
  const isFound = (quantity: Quantity): boolean => known.has(quantity);
  const arithmetic = quantitiesIn(components.flat()).every(isFound) ? arithmeticOf(result, components) : undefined;
  const measure =
    result.facet === 'moment' ? MOMENT : result.group === 'unknowns' ? components[0]?.[0]?.quantity.measure : FORCE;
  const formula = result.facet === 'limit' ? `\\mu ${scene.symbols.ofContact('N', result.owner)}` : undefined;
  sheet.equation({ symbol: scene.symbols.ofResult(result), formula, arithmetic, value, measure, result: name });
}

function arithmeticOf({ isSize }: Result, components: readonly Share[][]): Arithmetic {
  const [x = 0, y = 0] = components.map((shares) => sum(shares, ({ weight, quantity }) => weight * quantity.value));
  if (isSize && x !== 0 && y !== 0) return calc`hypot(${x}, ${y})`;
  const sign = isSize && x + y < 0 ? -1 : 1;
  return sumOf(
    components
      .flat()
      .map(({ weight, quantity: { value } }) =>
        Math.abs(weight) === 1 || value === 0 ? sign * weight * value : calc`${sign * weight} * ${value}`,
      ),
  );
}
