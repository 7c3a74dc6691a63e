import { nameTex } from '../../expressions/tex.js';
import type { Equilibrium } from '../../mechanics/structure/equilibrium/equilibrium.js';
import type { Linear } from '../../mechanics/structure/equilibrium/linear.js';
import type { Limit } from '../../mechanics/structure/limits/limit.js';
import { eventsAt } from '../../mechanics/structure/limits/modes.js';
import { readLimitName } from '../../mechanics/structure/results/catalogue.js';
import { locate, plainState } from '../../mechanics/structure/results/locate.js';
import { holdingValues } from '../../mechanics/structure/results/throughout.js';
import type { StructureSolution } from '../../mechanics/structure/solution.js';
import { message } from '../../messages/message.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import type { Sheet } from '../sheet.js';
import { explainLimit } from './limits.js';
import { Scene, type Premises } from './method/scene.js';
import { drawMemberForces } from './writing/diagrams.js';
import { findForces, type Wanted } from './writing/forces.js';
import { writeLoads } from './writing/loads.js';
import { findSearched, measureOf } from './writing/searched.js';
import { trialValues, writeVerdict } from './writing/verdict.js';
import { Working } from './writing/working.js';

/** Works out what is asked of a structure: first in its state of rest, and then at each limit. */
export function explainStructure(solution: StructureSolution, sheet: Sheet): void {
  // A result in a branch of a formula that this variant does not take may have no value.
  const asked = [...sheet.instance.form.asked].filter(
    (name) => !(attempt(() => solution.get(name)) instanceof Refusal),
  );
  const byLimit = new Map<Limit | undefined, string[]>();
  for (const name of asked) {
    const at = readLimitName(name);
    const limit = at && solution.limit(at.name, at.end);
    byLimit.set(limit, [...(byLimit.get(limit) ?? []), name]);
  }
  const atRest = byLimit.get(undefined);
  writeConventions(solution, sheet);
  writeLoads(solution, sheet);
  if (atRest) explainRest(solution, sheet, atRest);
  for (const [limit, names] of byLimit) {
    const others = names.filter((name) => (readLimitName(name)?.inner ?? limit?.name) !== limit?.name);
    if (limit) explainLimit(solution, sheet, limit, wantedAmong(solution, others));
  }
}

function wantedAmong(solution: StructureSolution, names: readonly string[]): Wanted[] {
  return names.flatMap((name) => {
    const result = locate(solution, name)?.result;
    return result ? [{ name, result, value: Number(solution.get(name)) }] : [];
  });
}

function writeConventions(
  { layout: { members, bodies, pulleys, contacts }, equilibrium }: StructureSolution,
  sheet: Sheet,
): void {
  sheet.step(message('statics.conventions'));
  sheet.say(message('statics.conventions.signs'));
  if (members.length > 0) sheet.say(message('statics.conventions.members'));
  if (bodies.length > 1 || contacts.some(({ against }) => against)) sheet.say(message('statics.conventions.pairs'));
  const isShared = [...equilibrium.system.tensions.values()].some((runs) => new Set(runs).size < runs.length);
  if (isShared && pulleys.some(({ mount }) => mount === 'free')) sheet.say(message('statics.conventions.pulleys'));
}

function explainRest(solution: StructureSolution, sheet: Sheet, asked: readonly string[]): void {
  const { definition, search } = solution;
  const judges = asked.includes('equilibrium');
  if (search ? !solution.get('equilibrium') : !solution.equilibrium.states.exist) {
    sheet.step(message('statics.check'));
    return sheet.say(search ? message('statics.never', { name: nameTex(search.name) }) : message('statics.unbalanced'));
  }
  const rest = plainState(solution);
  const wanted = wantedAmong(solution, asked);
  const premises = premisesOf(
    rest,
    wanted.flatMap(({ name }) => locate(solution, name)?.forms ?? []),
    judges,
  );
  const working = new Working(
    sheet,
    new Scene(
      premises,
      definition,
      wanted.map(({ result }) => result),
    ),
    false,
  );
  const checked = judges ? rest.conditions.flatMap(({ room, yardstick }) => [room, yardstick ?? room]) : [];
  const others = [...checked, ...(asked.includes('zeroForceMembers') ? idleMembers(premises.state) : [])];

  const [value, ...more] = search ? holdingValues(search) : [];
  if (search && value !== undefined && more.length === 0) {
    findSearched(working, search, value, wanted, search.name);
  } else if (search && value !== undefined) {
    sheet.say(
      message('statics.anyValue', {
        name: nameTex(search.name),
        value: sheet.tex(value, measureOf(sheet, definition, search.name)),
      }),
    );
  }
  findForces(working, wanted, others);
  if (judges) writeVerdict(working);
  else drawMemberForces(sheet, working.scene, working.known);
}

function premisesOf(rest: Equilibrium, forms: readonly Linear[], judges: boolean): Premises {
  const isOpen = forms.some((form) => rest.states.valueOf(form) === undefined);
  const settled = isOpen ? rest.settle() : { state: rest, tight: [] };
  const trials = judges ? trialValues(settled.state) : [];
  return { state: settled.state.assuming(trials), events: eventsAt(settled), given: rest.assumed, trials };
}

function idleMembers({ system, states }: Equilibrium): Linear[] {
  return [...system.members.values()].filter((form) => states.valueOf(form) === 0);
}
