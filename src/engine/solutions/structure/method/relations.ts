import { lookUp } from '../../../mechanics/structure/definition/names.js';
import type { Condition } from '../../../mechanics/structure/equilibrium/conditions.js';
import { ZERO, type Linear } from '../../../mechanics/structure/equilibrium/linear.js';
import type { Result } from '../../../mechanics/structure/results/catalogue.js';
import { formsOf } from '../../../mechanics/structure/results/forms.js';
import type { Quantity } from './quantities.js';
import type { Scene } from './scene.js';
import { quantitiesIn, sumsOn, type Sum } from './sums.js';
import { plainTerm } from './terms.js';

/** Everything that is known: the equations of each piece, and the relations. */
export function allSums(scene: Scene, mayResolve = true): Sum[] {
  return [...scene.pieces.flatMap((body) => sumsOn(body, scene.layout, mayResolve)), ...relationsOf(scene)];
}

/** The equations that belong to no free body: what is given or tried, and belt friction where a belt slips. */
export function relationsOf(scene: Scene): Sum[] {
  const { given, trials = [], events } = scene.premises;
  const { template, catalogue } = scene.definition;
  const results = Object.keys(template.tree.given ?? {}).map((name) => lookUp(catalogue, name));
  // The solver puts the sizes last, with one equation for each.
  const sizes = results.filter(({ isSize }) => isSize);
  return [
    ...given.map(
      (form, index) => sizeSum(scene, sizes[index - given.length + sizes.length]) ?? stated(scene, 'given', form),
    ),
    ...trials.map((form) => stated(scene, 'trial', form)),
    ...events.flatMap((event) => beltSum(scene, event) ?? []),
  ];
}

function stated({ quantities }: Scene, kind: 'given' | 'trial', form: Linear): Sum {
  const shares = quantities.expand(form);
  // The solver scales its equations, which the reader should not see.
  const scale = Math.max(...shares.map(({ weight }) => Math.abs(weight))) || 1;
  const terms = shares.map(({ weight, quantity }) => plainTerm(weight / scale, quantity));
  return { kind, terms: form.constant === 0 ? terms : [...terms, plainTerm(form.constant / scale)] };
}

function sizeSum({ quantities, premises }: Scene, result?: Result): Sum | undefined {
  const forms = result ? formsOf(result, premises.state.system) : [];
  const [x, y] = quantitiesIn(forms.flatMap((form) => quantities.expand(form)));
  if (forms.length !== 2 || !x?.value || !y?.value) return undefined;
  const size = Math.hypot(x.value, y.value);
  return { kind: 'given', size, terms: [plainTerm(x.value / size, x), plainTerm(y.value / size, y), plainTerm(-size)] };
}

export function tensionIn({ premises, quantities }: Scene, cable: string, run: number): Quantity | undefined {
  return quantities.expand(lookUp(premises.state.system.tensions, cable)[run] ?? ZERO)[0]?.quantity;
}

function beltSum(scene: Scene, event: Condition): Sum | undefined {
  if (!('loose' in event)) return undefined;
  const { cable, wrap } = event;
  const [tight, loose] = [event.tight, event.loose].map((run) => tensionIn(scene, cable.name, run));
  const from = [wrap.pulley.friction ?? 0, wrap.angle] as const;
  const value = from[0] * from[1];
  const held = { weight: -Math.exp(value), factors: [{ kind: 'exp', value, from } as const], quantity: loose };
  return tight && loose && { kind: 'belt', slip: event, terms: [plainTerm(1, tight), held] };
}
