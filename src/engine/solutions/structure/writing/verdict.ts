import { distance } from '../../../mechanics/numerics/plane.js';
import { snap } from '../../../mechanics/numerics/sums.js';
import { lookUp } from '../../../mechanics/structure/definition/names.js';
import type { Condition } from '../../../mechanics/structure/equilibrium/conditions.js';
import type { Equilibrium } from '../../../mechanics/structure/equilibrium/equilibrium.js';
import { constant, difference, variable, type Linear } from '../../../mechanics/structure/equilibrium/linear.js';
import { ROUNDING } from '../../../mechanics/structure/equilibrium/states.js';
import type { Contact } from '../../../mechanics/structure/layout/types.js';
import { message } from '../../../messages/message.js';
import { FORCE, LENGTH } from '../../../quantities/dimension.js';
import { roundToFigures } from '../../../quantities/format.js';
import { calc } from '../../arithmetic.js';
import { tensionIn } from '../method/relations.js';
import type { Working } from './working.js';

/** Values for the forces that statics leaves free and the conditions depend on: those that leave the most to spare. */
export function trialValues(equilibrium: Equilibrium): Linear[] {
  const { system, states, region, conditions } = equilibrium;
  const involved = [...new Set(conditions.flatMap(({ room }) => [...room.terms.keys()]))];
  const isFriction = (index: number): number => Number(system.bodies.unknowns[index]?.kind === 'friction');
  const chosen: Linear[] = [];
  for (const form of involved.sort((a, b) => isFriction(b) - isFriction(a)).map(variable)) {
    if (equilibrium.assuming(chosen).states.valueOf(form) === undefined) chosen.push(form);
  }
  const toFigures = (figures: number): Linear[] =>
    chosen.map((form) => {
      const value = snap(region.valueOf(states.reduce(form)), 1, ROUNDING) * states.unitOf(form);
      return difference(form, constant(roundToFigures(value, figures)));
    });
  return equilibrium.assuming(toFigures(3)).holds === equilibrium.holds ? toFigures(3) : toFigures(12);
}

/** Checks each condition against the forces that have been found. */
export function writeVerdict(working: Working): void {
  const { state } = working.scene.premises;
  working.heading(message('statics.check'));
  const fails = (condition: Condition): boolean => !state.under([condition]).holds;
  for (const contact of state.system.layout.contacts) {
    const failed = state.conditions.filter((each) => 'contact' in each && each.contact === contact && fails(each));
    checkContact(working, contact, new Set(failed.map(({ mode }) => mode)));
  }
  for (const condition of state.conditions) if ('cable' in condition) checkCable(working, condition, fails(condition));
  working.sheet.say(message(state.holds ? 'statics.holds' : 'statics.fails'));
}

function checkContact({ sheet, scene }: Working, contact: Contact, failed: ReadonlySet<string>): void {
  const { name, friction, at } = contact;
  const { normal, spread } = scene.quantities.pressureAt(contact);
  if (!normal) return;
  const pressing = { contact: name, normal: `${normal.tex} = ${sheet.tex(normal.value, FORCE)}` };
  if (failed.has('lift')) return sheet.say(message('statics.check.lifts', pressing));
  if (typeof friction === 'number') {
    const { system, states } = scene.premises.state;
    const needed = Math.abs(states.someValueOf(lookUp(system.contacts, name).friction));
    const [symbol, most] = [scene.symbols.ofContact('F', name, '\\max'), friction * normal.value];
    if (!sheet.symbols.has(`contacts.${name}.limit`)) {
      sheet.equation({
        symbol,
        formula: `\\mu ${normal.tex}`,
        arithmetic: calc`${friction} * ${normal.value}`,
        value: most,
        measure: FORCE,
      });
    }
    const values = { contact: name, needed: sheet.tex(needed, FORCE), most: sheet.tex(most, FORCE) };
    sheet.say(message(failed.has('slip') ? 'statics.check.slips' : 'statics.check.grips', values));
  } else {
    sheet.say(message('statics.check.presses', pressing));
  }
  if (!spread || !at[1] || normal.value === 0) return;
  const symbol = scene.symbols.ofContact('x', name);
  sheet.equation({
    symbol,
    arithmetic: calc`${spread.value} / ${normal.value}`,
    value: spread.value / normal.value,
    measure: LENGTH,
  });
  const face = { contact: name, width: sheet.tex(distance(at[0], at[1]), LENGTH) };
  sheet.say(message(failed.has('tip') ? 'statics.check.tips' : 'statics.check.stands', face));
}

function checkCable(
  { sheet, scene }: Working,
  condition: Extract<Condition, { cable: unknown }>,
  fails: boolean,
): void {
  const cable = condition.cable.name;
  if ('runs' in condition) {
    const { tex = '', value = 0 } = tensionIn(scene, cable, condition.runs[0] ?? 0) ?? {};
    return sheet.say(
      message(fails ? 'statics.check.slack' : 'statics.check.taut', {
        cable,
        tension: `${tex} = ${sheet.tex(value, FORCE)}`,
      }),
    );
  }
  const [tight, loose] = [condition.tight, condition.loose].map((run) => tensionIn(scene, cable, run));
  const isGreater =
    tight && loose && (tight.value > loose.value || (tight.value === loose.value && condition.tight > condition.loose));
  if (!isGreater) return;
  const { pulley, angle } = condition.wrap;
  const friction = pulley.friction ?? 0;
  const most = loose.value * Math.exp(friction * angle);
  sheet.equation({
    symbol: `${loose.tex}\\,e^{\\mu\\beta}`,
    arithmetic: calc`${loose.value} * exp(${friction} * ${angle})`,
    value: most,
    measure: FORCE,
  });
  const values = { pulley: pulley.name, tension: `${tight.tex} = ${sheet.tex(tight.value, FORCE)}` };
  sheet.say(message(fails ? 'statics.check.beltSlips' : 'statics.check.beltGrips', values));
}
