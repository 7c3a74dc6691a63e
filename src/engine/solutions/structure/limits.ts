import { nameTex } from '../../expressions/tex.js';
import { times, type Vector } from '../../mechanics/numerics/plane.js';
import { lookUp } from '../../mechanics/structure/definition/names.js';
import type { Condition } from '../../mechanics/structure/equilibrium/conditions.js';
import { NEGLIGIBLE } from '../../mechanics/structure/layout/measures.js';
import type { Layout } from '../../mechanics/structure/layout/types.js';
import type { Limit } from '../../mechanics/structure/limits/limit.js';
import { eventsAt } from '../../mechanics/structure/limits/modes.js';
import { writeLimitName } from '../../mechanics/structure/results/catalogue.js';
import type { StructureSolution } from '../../mechanics/structure/solution.js';
import { message, type Message } from '../../messages/message.js';
import type { Sheet } from '../sheet.js';
import { casesOf } from './method/alternatives.js';
import { Scene } from './method/scene.js';
import { findForces, lookOutFor, type Wanted } from './writing/forces.js';
import { findCoefficient, isPlainCoefficient } from './writing/coefficient.js';
import { findBest, findSearched, measureOf } from './writing/searched.js';
import { nameOf } from './writing/titles.js';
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

/** What an event tells us about the forces. */
function consequenceOf(event: Exclude<Condition, { wrap: unknown }>, layout: Layout): Message {
  if ('cable' in event) return message('statics.assume.slack', { cable: event.cable.name });
  const { name: contact, on, against, tangent } = event.contact;
  if (event.mode === 'lift') return message('statics.assume.lift', { contact });
  if (event.mode === 'tip') return message('statics.assume.tip', { contact, point: event.about.name });
  const values = { contact, name: nameOf(on, layout), way: wayOf(times(tangent, -event.sense)) };
  return against
    ? message('statics.assume.slipOn', { ...values, other: nameOf(against, layout) })
    : message('statics.assume.slip', values);
}

function wayOf({ x, y }: Vector): Message {
  if (Math.abs(y) < NEGLIGIBLE) return message(x > 0 ? 'statics.way.right' : 'statics.way.left');
  if (Math.abs(x) < NEGLIGIBLE) return message(y > 0 ? 'statics.way.up' : 'statics.way.down');
  return message(y > 0 ? 'statics.way.upSlope' : 'statics.way.downSlope');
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
  const measure = measureOf(sheet, solution.definition, name);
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
  for (const event of eventsAt(limit)) if (!('wrap' in event)) sheet.say(consequenceOf(event, scene.layout));
  if (isCoefficient) return findCoefficient(working, limit, wanted);
  if (name === search?.name) {
    findSearched(working, search, value, wanted);
    return findForces(working, wanted);
  }
  lookOutFor(working, wanted);
  if (search && searched !== undefined) {
    const governs = limit === solution.limit(name, limit.end);
    findBest(working, search, limit, searched, governs ? writeLimitName({ ...limit, inner: search.name }) : undefined);
  }
  findForces(working, wanted, [lookUp(state.system.unknownLoads, name)]);
}
