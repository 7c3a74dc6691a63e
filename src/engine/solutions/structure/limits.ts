import { nameTex } from '../../expressions/tex.js';
import { lookUp } from '../../mechanics/structure/definition/names.js';
import type { Condition } from '../../mechanics/structure/equilibrium/conditions.js';
import type { Limit } from '../../mechanics/structure/limits/limit.js';
import { eventsAt } from '../../mechanics/structure/limits/modes.js';
import { writeLimitName } from '../../mechanics/structure/results/catalogue.js';
import type { StructureSolution } from '../../mechanics/structure/solution.js';
import { message, type Message } from '../../messages/message.js';
import type { Sheet } from '../sheet.js';
import { casesOf } from './method/alternatives.js';
import { Scene } from './method/scene.js';
import { findForces, type Wanted } from './writing/forces.js';
import { findCoefficient, isPlainCoefficient } from './writing/coefficient.js';
import { findSearched, measureOf } from './writing/searched.js';
import { Working } from './writing/working.js';

function describe(event: Condition): Message {
  if ('wrap' in event)
    return message('statics.event.belt', { cable: event.cable.name, pulley: event.wrap.pulley.name });
  if ('cable' in event) return message('statics.event.slack', { cable: event.cable.name });
  const contact = event.contact.name;
  return 'about' in event
    ? message('statics.event.tip', { contact, point: event.about.name })
    : message(`statics.event.${event.mode}`, { contact });
}

function describeCase(limit: Limit): Message {
  const events = eventsAt(limit).map(describe);
  return events.length > 0 ? message('statics.events', { events }) : message('statics.event.none');
}

/** Each way to slip or tip in turn, and then the one that governs. `wanted` are the forces asked for there. */
export function explainLimit(solution: StructureSolution, sheet: Sheet, limit: Limit, wanted: readonly Wanted[]): void {
  const { name, end, value } = limit;
  const cases = casesOf(solution, limit);
  const symbol = `{${nameTex(name)}}_{\\${end}}`;
  for (const each of cases) {
    sheet.step(message(cases.length > 1 ? 'statics.case' : 'statics.limit', { symbol, events: describeCase(each) }));
    explainCase(solution, sheet, each, each === limit ? wanted : []);
  }
  const measure = measureOf(solution.definition, name);
  if (cases.length > 1) {
    sheet.step(message('statics.governs'));
    sheet.table({
      columns: [{ heading: message('statics.governs.case') }, { heading: nameTex(name), unit: sheet.unit(measure) }],
      rows: cases.map((each) => [describeCase(each), sheet.amount(each.value, measure).value]),
    });
    sheet.say(message(`statics.governs.${end}`, { name: nameTex(name), events: describeCase(limit) }));
  }
  const names = [undefined, name].map((inner) => writeLimitName({ name, end, inner }));
  const asked = names.filter((result) => sheet.instance.form.asked.has(result));
  for (const result of asked.length > 0 ? asked : [undefined]) sheet.equation({ symbol, value, measure, result });
}

function explainCase(solution: StructureSolution, sheet: Sheet, limit: Limit, wanted: readonly Wanted[]): void {
  const { definition, search } = solution;
  const { name, state, among, value, searched } = limit;
  const isCoefficient = name === search?.name && isPlainCoefficient(definition, limit);
  const events = isCoefficient ? [] : eventsAt(limit);
  const scene = new Scene(
    { state, events, given: among.assumed },
    definition,
    wanted.map(({ result }) => result),
  );
  const working = new Working(sheet, scene, true);
  for (const mode of new Set(eventsAt(limit).flatMap((event) => ('wrap' in event ? [] : event.mode)))) {
    sheet.say(message(`statics.assume.${mode}`));
  }
  if (isCoefficient) return findCoefficient(working, limit, wanted);
  if (name === search?.name) return findSearched(working, search, value, wanted);
  if (search && searched !== undefined) {
    const symbol = nameTex(search.name);
    sheet.say(message('statics.best', { name: symbol, load: nameTex(name) }));
    const governs = limit === solution.limit(name, limit.end);
    const result = governs ? writeLimitName({ ...limit, inner: search.name }) : undefined;
    sheet.equation({ symbol, value: searched, measure: measureOf(definition, search.name), result });
  }
  findForces(working, wanted, [lookUp(state.system.unknownLoads, name)]);
}
