import type { Formula } from '../../../expressions/formula.js';
import { layer, type Scope } from '../../../expressions/scope.js';
import { message } from '../../../messages/message.js';
import { Refusal, within } from '../../../messages/refusal.js';
import type { Definition } from '../definition/definition.js';
import { lookUp } from '../definition/names.js';
import type { System } from '../equilibrium/assemble.js';
import type { Equilibrium } from '../equilibrium/equilibrium.js';
import { combine, constant, difference, added, ZERO, type Linear, type Weighted } from '../equilibrium/linear.js';
import type { Reduced } from '../equilibrium/states.js';
import type { Catalogue } from './catalogue.js';
import { formsOf } from './forms.js';

/** Adds what `given` says to the equations. A size may allow two states, of which only one may make sense. */
export function withGiven(start: Equilibrium, { template, catalogue }: Definition, scope: Scope): Equilibrium {
  const { system } = start;
  const facts = Object.entries(template.tree.given ?? {}).map(([name, { formula }]) => {
    const result = lookUp(catalogue, name);
    const value = within(['given', name], () => linearForm(formula, scope, catalogue, system));
    return { name, isSize: result.isSize, forms: formsOf(result, system), value };
  });
  const equations = facts.flatMap(({ isSize, forms, value }) =>
    isSize ? [] : forms.map((form) => difference(form, value)),
  );
  return facts
    .filter(({ isSize }) => isSize)
    .reduce(
      (known, { name, forms, value }) => within(['given', name], () => withSize(known, name, forms, value)),
      start.assuming(equations),
    );
}

function linearForm(formula: Formula, scope: Scope, catalogue: Catalogue, system: System): Linear {
  const used = [...formula.names].filter((name) => catalogue.has(name));
  const valueWith = (one?: string): number =>
    Number(formula.evaluate(layer(new Map(used.map((name) => [name, name === one ? 1 : 0])), scope)));
  const known = valueWith();
  if (!Number.isFinite(known)) throw new Refusal(message('expression.undefined', { source: formula.source }));
  const terms = used.map((name): Weighted => [
    valueWith(name) - known,
    formsOf(lookUp(catalogue, name), system)[0] ?? ZERO,
  ]);
  return combine([[1, constant(known)], ...terms]);
}

function withSize(known: Equilibrium, name: string, components: readonly Linear[], size: Linear): Equilibrium {
  const candidates = sizeEquations(known, name, components, size).map((equation) => known.assuming([equation]));
  const holding = candidates.filter(({ holds }) => holds);
  const sensible = holding.length > 1 ? holding.filter(hasNoNegativeLoad) : holding;
  if (holding.length > 1 && sensible.length !== 1) throw new Refusal(message('structure.givenTwoStates', { name }));
  return sensible[0] ?? candidates.reduce((best, other) => (other.shortfall < best.shortfall ? other : best));
}

function hasNoNegativeLoad({ system, states }: Equilibrium): boolean {
  return [...system.unknownLoads.values()].every((load) => (states.valueOf(load) ?? 0) >= 0);
}

/** The linear equations, one or two, of which one holds when a force has this size. */
function sizeEquations(known: Equilibrium, name: string, components: readonly Linear[], size: Linear): Linear[] {
  const { states } = known;
  const present = components.filter((form) => states.valueOf(form) !== 0);
  const value = states.valueOf(size);
  if (value !== undefined && value < 0) throw new Refusal(message('structure.negative', { key: name, value }));
  const [only = ZERO] = present;
  if (present.length <= 1) return value === 0 ? [only] : [difference(only, size), added(only, size)];

  // Two components: each must be a + b t, for one form t, and so must the size.
  const forms = [...present, size];
  const driver = forms.find((form) => states.valueOf(form) === undefined);
  const [x, y, s] = forms.map((form) => lineIn(driver, form, known, name));
  if (!x || !y || !s) return [];
  const roots = driver
    ? quadraticRoots(x.b ** 2 + y.b ** 2 - s.b ** 2, x.a * x.b + y.a * y.b - s.a * s.b, x.a ** 2 + y.a ** 2 - s.a ** 2)
    : [];
  const fitting = roots.filter((t) => s.a + s.b * t >= 0);
  if (driver && fitting.length > 0) return fitting.map((t) => difference(driver, constant(t)));
  return [constant(Math.hypot(x.a, y.a) - s.a)];
}

function lineIn(
  driver: Linear | undefined,
  form: Linear,
  { states }: Equilibrium,
  name: string,
): { a: number; b: number } {
  const steepest = ({ rates }: Reduced): number =>
    rates.reduce((best, rate, i) => (Math.abs(rate) > Math.abs(rates[best] ?? 0) ? i : best), 0);
  const rateOf = (of: Linear, freedom: number): number => (states.reduce(of).rates[freedom] ?? 0) * states.unitOf(of);
  const freedom = driver ? steepest(states.reduce(driver)) : 0;
  const b = driver ? rateOf(form, freedom) / rateOf(driver, freedom) : 0;
  const a = states.valueOf(added(form, driver ?? ZERO, -b));
  if (a === undefined) throw new Refusal(message('structure.givenSizeOpen', { name }));
  return { a, b };
}

/** Of a t² + 2 h t + c. */
function quadraticRoots(a: number, h: number, c: number): number[] {
  const discriminant = h * h - a * c;
  if (Math.abs(discriminant) <= 1e-12 * h * h) return a === 0 ? [] : [-h / a];
  const q = -(h + (h < 0 ? -1 : 1) * Math.sqrt(discriminant));
  return [q / a, c / q].filter(Number.isFinite);
}
