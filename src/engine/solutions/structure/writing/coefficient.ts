import { nameTex } from '../../../expressions/tex.js';
import type { Definition } from '../../../mechanics/structure/definition/definition.js';
import { lookUp } from '../../../mechanics/structure/definition/names.js';
import type { Limit } from '../../../mechanics/structure/limits/limit.js';
import { eventsAt } from '../../../mechanics/structure/limits/modes.js';
import { calc } from '../../arithmetic.js';
import { findForces, type Wanted } from './forces.js';
import type { Working } from './working.js';

/** Whether the name is only ever a coefficient of friction, and equilibrium alone fixes the forces where it slips. */
export function isPlainCoefficient({ template }: Definition, limit: Limit): boolean {
  const uses = template.fields.filter(({ field }) => field.formula.names.has(limit.name));
  const [event, ...others] = eventsAt(limit);
  if (event?.mode !== 'slip' || others.length > 0) return false;
  return (
    uses.every(({ field, path }) => path.at(-1) === 'friction' && field.formula.expression.kind === 'name') &&
    limit.among.states.valueOf(event.room) !== undefined &&
    limit.among.states.valueOf(event.yardstick ?? event.room) !== undefined
  );
}

/** The forces first, and then the coefficient that they need: F / N, or for a belt ln(T₂ / T₁) / β. */
export function findCoefficient(working: Working, limit: Limit, wanted: readonly Wanted[]): void {
  const { system, states } = limit.among;
  const [event] = eventsAt(limit);
  const symbol = nameTex(limit.name);
  if (event && 'loose' in event) {
    const forms = [event.tight, event.loose].flatMap((run) => lookUp(system.tensions, event.cable.name)[run] ?? []);
    const [tight = 0, loose = 0] = forms.map((form) => states.someValueOf(form));
    findForces(working, wanted, forms);
    working.explainBelt(event);
    working.sheet.equation({
      symbol,
      arithmetic: calc`ln(${tight} / ${loose}) / ${event.wrap.angle}`,
      value: limit.value,
    });
  } else if (event && 'contact' in event) {
    const { friction, normal } = lookUp(system.contacts, event.contact.name);
    findForces(working, wanted, [friction, normal]);
    const [top, bottom] = ['F', 'N'].map((letter) => working.scene.symbols.ofContact(letter, event.contact.name));
    const arithmetic = calc`${Math.abs(states.someValueOf(friction))} / ${states.someValueOf(normal)}`;
    working.sheet.equation({ symbol, formula: `\\frac{${top}}{${bottom}}`, arithmetic, value: limit.value });
  }
}
