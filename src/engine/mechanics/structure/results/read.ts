import type { Value } from '../../../expressions/scope.js';
import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import { notFixed } from '../equilibrium/diagnosis.js';
import type { Equilibrium } from '../equilibrium/equilibrium.js';
import type { Linear } from '../equilibrium/linear.js';
import type { Catalogue, Result } from './catalogue.js';
import { formsOf } from './forms.js';

/** A result that is the same in all of these states. Each is judged by itself, whatever else is not fixed. */
export function readResult(name: string, catalogue: Catalogue, equilibrium: Equilibrium): Value | undefined {
  if (name === 'zeroForceMembers') {
    const members = [...equilibrium.system.members];
    const forces = fixedValues(
      name,
      members.map(([, form]) => form),
      equilibrium,
    );
    return members.filter((_, index) => forces[index] === 0).map(([member]) => member);
  }
  const result = catalogue.get(name);
  return result && numberOf(result, fixedValues(name, formsOf(result, equilibrium.system), equilibrium));
}

function fixedValues(name: string, forms: readonly Linear[], equilibrium: Equilibrium): number[] {
  const valuesIn = ({ states }: Equilibrium): number[] | undefined => {
    const values = forms.map((form) => states.valueOf(form));
    return values.every((value) => value !== undefined) ? values : undefined;
  };
  const values = valuesIn(equilibrium) ?? (equilibrium.holds ? valuesIn(equilibrium.settle().state) : undefined);
  if (values) return values;
  throw notFixed(name, forms, equilibrium);
}

function numberOf({ isSize, owner }: Result, values: readonly number[]): number {
  if (isSize) return Math.hypot(...values);
  const [first = 0] = values;
  if (values.every((value) => agree(value, first))) return first;
  throw new Refusal(message('structure.tensionsDiffer', { name: owner }), ['cables', owner]);
}

export function agree(first: Value, second: Value): boolean {
  if (typeof first !== 'number' || typeof second !== 'number') return String(first) === String(second);
  return Math.abs(first - second) <= 1e-7 * Math.abs(first);
}
