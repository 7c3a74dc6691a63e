import { distance, minus } from '../../mechanics/numerics/plane.js';
import { pairs } from '../../mechanics/numerics/sums.js';
import type { Body, Point } from '../../mechanics/structure/layout/types.js';
import { inSpace, Survey, type Site } from '../dimensions/survey.js';
import { each, itemsOf } from '../givens/varied.js';
import { distanceToSegment, isOblique } from '../page/geometry.js';
import { centreOf, facesOfBody, includes } from './roles.js';
import { baseOf, pointsOfBody } from './shapes.js';
import type { Leg } from './slopes.js';
import type { Stage } from './stage.js';

/** The points of a body that have to be located: on a round one, the radius already locates the rim. */
function locatedPoints(stage: Stage, body: Body): Point[] {
  const { layout, shapes, roles, view } = stage;
  const shape = shapes.get(body.name);
  if (roles.isYoke(body)) return [];
  if (shape?.kind !== 'round') return pointsOfBody(layout, body);
  const isPlainlyOnRim = (point: Point): boolean =>
    Math.abs(distance(view.at(point), shape.center) - shape.radius) < 0.01 &&
    !isOblique(minus(view.at(point), shape.center));
  return body.points.filter((point) => !isPlainlyOnRim(point));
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
    for (const [name, group] of groups) if (joined.has(group)) groups.set(name, leader);
    for (const { name } of link) groups.set(name, leader);
  }
  return groups;
}

export function surveyOf(stage: Stage, legs: readonly Leg[]): Survey {
  const { layouts, layout, roles, shapes, view } = stage;
  const survey = new Survey(['x', 'y']);
  const groups = groupsOf(linkedPoints(stage, legs));
  const sites = new Map<string, Site>();
  for (const point of layout.points.values()) {
    const { name } = point;
    if (!groups.has(name)) continue;
    // How high a weight acts makes no difference to anything.
    const isAfloat =
      roles.isCentreOfGravity(name) && roles.bodiesAt(name).every((body) => shapes.get(body.name)?.kind === 'plate');
    sites.set(
      name,
      survey.flat(
        each(layouts, ({ points }) => points.get(name) ?? point),
        { name, group: groups.get(name), skips: isAfloat ? ['y'] : [] },
      ),
    );
  }
  const join = (from: Point | undefined, to: Point | undefined): void => {
    const [a, b] = [sites.get(from?.name ?? ''), sites.get(to?.name ?? '')];
    if (a && b && a !== b && a.group === b.group && distance(view.at(a.at.actual), view.at(b.at.actual)) > 0.01)
      survey.lines.push([a, b]);
  };
  for (const { from, to } of layout.members) join(from, to);
  for (const { cable, index } of legs) {
    const [from, to] = cable.stops.slice(index, index + 2);
    if (from?.kind === 'tie' && to?.kind === 'tie') join(from.at, to.at);
  }
  for (const body of layout.bodies) {
    for (const [from, to] of linesOfBody(stage, body)) join(from, to);
    turnToSlope(stage, survey, body, groups);
  }
  return survey;
}

/** Along each bar: from point to point, and from either end to every point. */
function linesOfBody(stage: Stage, body: Body): (Point | undefined)[][] {
  const { shapes, view } = stage;
  const [shape, points] = [shapes.get(body.name), locatedPoints(stage, body)];
  if (shape?.kind === 'round')
    return points.map((point) => [points.find((own) => distance(view.at(own), shape.center) < 0.01), point]);
  if (shape?.kind !== 'bars') return facesOfBody(stage.layout, body).map(({ contact }) => [...contact.at]);
  return shape.bars.flatMap((bar) => {
    const along = points
      .filter((point) => distanceToSegment(view.at(point), bar) < 0.01)
      .sort((a, b) => distance(view.at(a), bar[0]) - distance(view.at(b), bar[0]));
    return [
      ...pairs(along),
      ...along.slice(2).map((point) => [along[0], point]),
      ...along.slice(1, -2).map((point) => [point, along.at(-1)]),
    ];
  });
}

/** A block on a slope is dimensioned along the slope and square to it. */
function turnToSlope(stage: Stage, survey: Survey, body: Body, groups: ReadonlyMap<string, string>): void {
  const { layout, layouts } = stage;
  const base = baseOf(facesOfBody(layout, body))?.contact;
  if (!base || !isOblique(base.tangent)) return;
  const [group, points] = [groups.get(base.at[0].name), pointsOfBody(layout, body)];
  if ([...groups].some(([name, own]) => own === group && !includes(points, name))) return;
  const contact = itemsOf(each(layouts, ({ contacts }) => contacts)).find(({ actual }) => actual === base);
  if (contact)
    survey.turned.set(
      group,
      (['tangent', 'normal'] as const).map((key) => ({ along: each(contact, (own) => inSpace(own[key])) })),
    );
}
