import { message, type MessageValue } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import type { System } from './assemble.js';
import { solveRows, type Row } from './elimination.js';
import { Equilibrium } from './equilibrium.js';
import type { Part, Unknown } from './free-bodies.js';
import type { Linear } from './linear.js';
import { ROUNDING } from './states.js';

const MOST_NAMED = 8;
/** Forces this many times the loads come from joints that are in line but for rounding. */
const MECHANISM = 1e6;

function some(names: readonly MessageValue[]): MessageValue[] {
  if (names.length <= MOST_NAMED + 1) return [...names];
  return [...names.slice(0, MOST_NAMED), message('structure.others', { count: names.length - MOST_NAMED })];
}

/** The ways in which the parts can move without the chosen variables doing work: an amount for each balance. */
function motionsOf(
  { bodies, balances, scales }: System,
  resists: (unknown: Unknown) => boolean,
): readonly Float64Array[] {
  const rows = bodies.unknowns.map((): Row => ({ constant: 0, terms: new Map() }));
  balances.forEach(({ equation }, balance) => {
    for (const [index, value] of equation.terms)
      rows[index]?.terms.set(balance, value * (scales.variables[index] ?? 1));
  });
  const resisting = bodies.unknowns.flatMap((unknown, index) => (resists(unknown) ? (rows[index] ?? []) : []));
  return solveRows(resisting, balances.length).freedoms;
}

function partsMovedBy(motions: readonly Float64Array[], { balances }: System): Part[] {
  const moved = balances.filter((_, index) => motions.some((motion) => Math.abs(motion[index] ?? 0) > ROUNDING));
  return [...new Set(moved.map(({ part }) => part))];
}

/** Refuses a structure of members alone that could move, whether or not its loads would move it. */
export function checkRigid({ system, states }: Equilibrium): void {
  const { members, bodies, pulleys, cables, contacts, unknowns } = system.layout;
  if (members.length === 0 || bodies.length + pulleys.length + cables.length + contacts.length > 0) return;
  const needed = system.balances.length;
  const present = system.bodies.unknowns.length - unknowns.length;
  if (unknowns.length === 0 && present - states.solution.freedoms.length === needed) return;
  const motions = motionsOf(system, ({ kind }) => kind !== 'load');
  if (motions.length === 0) return;
  const joints = some(partsMovedBy(motions, system).map(({ name }) => name));
  if (motionsOf(system, ({ kind }) => kind === 'member').length === 3) {
    throw new Refusal(message('structure.badlySupported'), ['supports']);
  }
  const key = present < needed ? 'structure.tooFewMembers' : 'structure.badlyBraced';
  throw new Refusal(message(key, { joints, count: needed / 2, needed, present }), ['members']);
}

/** Why no state satisfies the equations. */
export function unbalanced({ system }: Equilibrium): Refusal {
  const { states } = new Equilibrium(system);
  if (states.exist) return new Refusal(message('structure.givenContradicts'), ['given']);
  const work = (motion: Float64Array): number =>
    system.balances.reduce((sum, { equation }, index) => sum + equation.constant * (motion[index] ?? 0), 0);
  const motions = motionsOf(system, () => true).filter(
    (motion) => Math.abs(work(motion)) > 0.1 * ROUNDING * states.load,
  );
  const moved = partsMovedBy(motions, system);
  const rigid = moved.filter(({ kind }) => kind === 'body');
  const parts = (rigid.length > 0 ? rigid : moved).map(
    ({ kind, name }) => `${kind === 'pin' ? 'point' : kind} ${name}`,
  );
  const key = system.layout.cables.length > 0 ? 'structure.unbalancedCables' : 'structure.unbalanced';
  return new Refusal(message(key, { parts: some(parts) }), ['loads']);
}

/** Why a result is not the same in every state. */
export function notFixed(result: string, forms: readonly Linear[], equilibrium: Equilibrium): Refusal {
  const { bodies, unknownLoads } = equilibrium.system;
  const open = [...unknownLoads].filter(([, form]) => equilibrium.states.valueOf(form) === undefined);
  const { states } = equilibrium.assuming(open.map(([, form]) => form));
  const rates = forms.map((form) => states.reduce(form).rates);
  const stresses = states.solution.freedoms.filter((_, index) => rates.some((rate) => rate[index]));
  if (stresses.length === 0) {
    const names = open.map(([name]) => name);
    const key = names.includes(result) ? 'structure.unknownNotFixed' : 'structure.dependsOnUnknown';
    return new Refusal(message(key, { result, names, name: names[0] ?? '' }), ['unknowns']);
  }
  const involved = bodies.unknowns.filter((_, index) =>
    stresses.some((stress) => Math.abs(stress[index] ?? 0) > ROUNDING),
  );
  const forces = some([...new Set(involved.flatMap(describe))]);
  const hasFriction = involved.some(({ kind }) => kind === 'friction' || kind === 'hold');
  const reason = message(hasFriction ? 'structure.frictionIndeterminate' : 'structure.redundant', { result, forces });
  return new Refusal(reason, involved.some(({ kind }) => kind === 'member') ? ['members'] : []);
}

function describe(unknown: Unknown): string[] {
  switch (unknown.kind) {
    case 'member':
      return [`member ${unknown.member.name}`];
    case 'reaction':
      return [`support ${unknown.support.at.name}`];
    case 'pin':
      return unknown.on.kind === 'body' ? [`body ${unknown.on.name}`] : [];
    case 'tension':
      return [`cable ${unknown.cable.name}`];
    case 'normal':
    case 'friction':
      return [`contact ${unknown.contact.name}`];
    default:
      return [];
  }
}

/** Refuses a state whose forces could never arise: a cable that pushes, a contact that pulls, or a near mechanism. */
export function checkStands(equilibrium: Equilibrium): void {
  if (!equilibrium.states.exist) throw unbalanced(equilibrium);
  const { amplification } = equilibrium.states;
  if (amplification > MECHANISM && equilibrium.system.members.size > 0) {
    throw new Refusal(message('structure.nearlyMechanism', { factor: Number(amplification.toPrecision(2)) }), [
      'members',
    ]);
  }
  const relaxed = equilibrium.without(({ mode }) => mode === 'slip' || mode === 'tip');
  if (relaxed.holds) return;
  const { constraints, margin } = relaxed.region;
  const failed = relaxed.conditions[constraints.findIndex(({ value }) => value === margin)];
  if (!failed) return;
  throw 'cable' in failed
    ? new Refusal(message('structure.cablePushes', { name: failed.cable.name }), ['cables', failed.cable.name])
    : new Refusal(message('structure.contactPulls', { name: failed.contact.name }), ['contacts', failed.contact.name]);
}
