import type { Body, Contact, Point } from '../../../mechanics/structure/layout/types.js';
import { inSpace, Survey, type Bearing } from '../../dimensions/survey.js';
import { each, type Varied } from '../../givens/varied.js';
import { isOblique } from '../../page/geometry.js';
import { baseOf, pointsOfBody } from '../bodies/shapes.js';
import type { Leg } from '../cables/legs.js';
import { contactsOf, isOnEdge } from '../ground/touches.js';
import { centreOf, facesOfBody, includes } from '../roles.js';
import type { Stage } from '../stage.js';
import { traceLines } from './lines.js';

/** The points of a body that have to be located. Where a round one touches a slope or another, angles say so. */
function locatedPoints(stage: Stage, body: Body): Point[] {
  const { layout, shapes, roles } = stage;
  if (roles.isYoke(body)) return [];
  if (shapes.get(body.name)?.kind !== 'round') return pointsOfBody(layout, body);
  const touching = contactsOf(stage).filter((contact) => {
    const { on, against, normal } = contact.actual;
    if (on.name !== body.name && against?.name !== body.name) return false;
    if (!against) return !isOblique(normal) || isOnEdge(stage, contact);
    return [on, against].some(({ kind, name }) => kind === 'body' && shapes.get(name)?.kind !== 'round');
  });
  return [...new Set([...body.points, ...touching.flatMap(({ actual }) => actual.at)])];
}

/** The sets of points whose places matter to one another. */
function linkedPoints(stage: Stage, legs: readonly Leg[]): Point[][] {
  const { members, bodies, contacts } = stage.layout;
  const firstOf = (name: string | undefined): Point[] =>
    bodies.flatMap((body) => (body.name === name ? locatedPoints(stage, body).slice(0, 1) : []));
  return [
    ...members.map(({ from, to }) => [from, to]),
    ...bodies.map((body) => locatedPoints(stage, body)),
    ...contacts.flatMap(({ on, against, at }) =>
      at.length === 1 ? [[...firstOf(on.name), ...firstOf(against?.name)]] : [],
    ),
    ...legs.flatMap(({ shownBy, cable, index }) =>
      shownBy === 'ends' ? [cable.stops.slice(index, index + 2).map(centreOf)] : [],
    ),
  ].filter((points) => points.length > 1);
}

/** Each linked point's name, with the name of the first point of its group. */
function groupsOf(links: readonly (readonly Point[])[]): Map<string, string> {
  const groups = new Map<string, string>();
  for (const link of links) {
    const joined = new Set(link.map(({ name }) => groups.get(name) ?? name));
    const [leader = ''] = joined;
    const isMerger = link.some(({ name }) => (groups.get(name) ?? leader) !== leader);
    if (isMerger) for (const [name, group] of groups) if (joined.has(group)) groups.set(name, leader);
    for (const { name } of link) groups.set(name, leader);
  }
  return groups;
}

/** Whether a body stands on a slope, apart from all else that is dimensioned. It is then measured along the slope. */
function slopeUnder(stage: Stage, body: Body, groups: ReadonlyMap<string, string>): Varied<Contact> | undefined {
  const base = baseOf(facesOfBody(stage.layout, body))?.contact;
  if (!base || !isOblique(base.tangent)) return undefined;
  const [group, points] = [groups.get(base.at[0].name), pointsOfBody(stage.layout, body)];
  const isAlone = [...groups].every(([name, own]) => own !== group || includes(points, name));
  return isAlone ? contactsOf(stage).find(({ actual }) => actual === base) : undefined;
}

/** All that has to be located for the structure to be solved, and what its lines show without numbers. */
export function surveyOf(stage: Stage, legs: readonly Leg[]): Survey {
  const { layouts, layout, roles, shapes } = stage;
  const survey = new Survey(['x', 'y']);
  const groups = groupsOf(linkedPoints(stage, legs));
  for (const body of layout.bodies) {
    const slope = slopeUnder(stage, body, groups);
    if (!slope) continue;
    const along = (key: 'tangent' | 'normal'): Bearing['along'] => each(slope, (own) => inSpace(own[key]));
    survey.turned.set(groups.get(slope.actual.at[0].name), [
      { axis: 'x', along: along('tangent') },
      { axis: 'y', along: along('normal') },
    ]);
  }
  for (const point of layout.points.values()) {
    const [name, group] = [point.name, groups.get(point.name)];
    if (group === undefined) continue;
    // On the level, how high a weight acts makes no difference to anything.
    const isAfloat =
      roles.isCentreOfGravity(name) &&
      !survey.turned.has(group) &&
      roles.bodiesAt(name).every((body) => shapes.get(body.name)?.kind === 'plate');
    const at = each(layouts, ({ points }) => points.get(name) ?? point);
    survey.flat(at, { name, group, skips: isAfloat ? ['y'] : [] });
  }
  traceLines(stage, survey, legs);
  addDatums(stage, survey);
  return survey;
}

/** An unknown that is measured from x = 0 or y = 0 needs a line there, if no point lies on it. */
function addDatums({ givens }: Stage, survey: Survey): void {
  for (const [axis, other] of [
    ['x', 'y'],
    ['y', 'x'],
  ] as const) {
    const unknown = survey.sites.find(
      ({ at, group }) =>
        !survey.turned.has(group) && givens.length(each(at, (own) => Math.abs(own[axis]))).kind === 'unknown',
    );
    if (!unknown || survey.sites.some(({ at, group }) => group === unknown.group && at.moved[axis] === 0)) continue;
    survey.site(
      each(unknown.at, (own) => ({ ...own, [axis]: 0 })),
      { group: unknown.group, skips: [other] },
    );
  }
}
