import { cross, distance, dot, minus, norm, type Vector } from '../../../mechanics/numerics/plane.js';
import { pairs } from '../../../mechanics/numerics/sums.js';
import type { Body, Point } from '../../../mechanics/structure/layout/types.js';
import { roundToFigures } from '../../../quantities/format.js';
import { inclinationOf } from '../../annotations/directions.js';
import { runOf, type Pair, type Site, type Survey } from '../../dimensions/survey.js';
import type { Given } from '../../givens/givens.js';
import { each, isClose, varied } from '../../givens/varied.js';
import {
  between,
  distanceToSegment,
  DOWN,
  isOblique,
  opposite,
  sidesOf,
  step,
  type Segment,
} from '../../page/geometry.js';
import { HALF_BEAM } from '../bodies/blocks.js';
import { baseOf, pointsOfBody } from '../bodies/shapes.js';
import type { Leg } from '../cables/legs.js';
import { contactsOf, isOnEdge } from '../ground/touches.js';
import { facesOfBody } from '../roles.js';
import type { Stage } from '../stage.js';

const SIMPLE_FIGURES = 3;

/** The points that lie on a bar, in order from its start. */
export function alongBar({ view }: Stage, bar: Segment, points: readonly Point[]): Point[] {
  return points
    .filter((point) => distanceToSegment(view.at(point), bar) < 0.01)
    .sort((a, b) => distance(view.at(a), bar[0]) - distance(view.at(b), bar[0]));
}

/** Tells a survey what the members, cables and bodies show of its sites. */
class Tracer {
  private readonly sites: Map<string | undefined, Site>;

  constructor(
    private readonly stage: Stage,
    private readonly survey: Survey,
  ) {
    this.sites = new Map(survey.sites.map((site) => [site.name, site]));
  }

  private pair(from: Point | undefined, to: Point | undefined): Pair | undefined {
    const [a, b] = [from && this.sites.get(from.name), to && this.sites.get(to.name)];
    const { view } = this.stage;
    const isApart = a && b && a.group === b.group && distance(view.at(a.at.actual), view.at(b.at.actual)) > 0.01;
    return isApart ? [a, b] : undefined;
  }

  /** How a line's length and angle would be shown, and whether the length was chosen and not worked out. */
  private measure(pair: Pair): { length: Given; angle: Given; isSteady: boolean } {
    const [run, { givens }] = [runOf(pair), this.stage];
    const length = each(run, norm);
    const isSteady = isClose(length.actual, length.nudged);
    return { length: givens.length(length), angle: inclinationOf(run, givens).given, isSteady };
  }

  private isWritten(pair: Pair | undefined): boolean {
    const measured = pair && this.measure(pair);
    return measured !== undefined && (measured.isSteady || isChosen(measured.length));
  }

  line(from: Point | undefined, to: Point | undefined, isSetOut?: boolean): void {
    const pair = this.pair(from, to);
    if (!pair) return;
    this.survey.lines.push(pair);
    if (!isOblique(runOf(pair).actual)) return;
    const { length, angle, isSteady } = this.measure(pair);
    if (isSetOut ?? (isChosen(angle) && (isSteady || isChosen(length)))) this.survey.setOut.add(pair);
  }

  /** Along a bar: from point to point, and from either end to every point. */
  private bar(points: readonly Point[]): void {
    const [first, last] = [points[0], points.at(-1)];
    const whole = this.pair(first, last);
    if (!whole) return;
    const { length, angle } = this.measure(whole);
    const isSetOut = isChosen(length) || (length.kind === 'round' && (isChosen(angle) || angle.kind === 'round'));
    // Between two inner points, a length that is neither a constant nor a parameter is one that nobody chose.
    for (const [from, to] of pairs(points))
      if (from === first || to === last || this.isWritten(this.pair(from, to))) this.line(from, to, isSetOut);
    for (const point of points.slice(2)) this.line(first, point, isSetOut);
    for (const point of points.slice(1, -2)) this.line(point, last, isSetOut);
    const sites = points.flatMap(({ name }) => this.sites.get(name) ?? []);
    // Where both coordinates of every point are simple, giving both spares the student similar triangles.
    const isSimple = sites.every((site) => {
      const { x, y } = runOf([whole[0], site]).actual;
      return [x, y].every((offset) => isClose(offset, roundToFigures(offset, SIMPLE_FIGURES)));
    });
    if (isOblique(runOf(whole).actual) && (isSetOut || !isSimple)) this.survey.straights.push(sites);
  }

  private centerOf(body: string | undefined): Point | undefined {
    const { layout, shapes, view } = this.stage;
    const shape = shapes.get(body ?? '');
    const points = layout.bodies.find(({ name }) => name === body)?.points ?? [];
    return shape?.kind === 'round' ? points.find((point) => distance(view.at(point), shape.center) < 0.01) : undefined;
  }

  /** A radius gives the distance to a point on the rim, and the whole place of one where a surface is tangent. */
  private disc(body: Body, radius: number): void {
    const { stage, survey } = this;
    const center = this.centerOf(body.name);
    const tangents = contactsOf(stage).flatMap((contact) => (isOnEdge(stage, contact) ? [] : contact.actual.at));
    for (const point of pointsOfBody(stage.layout, body)) {
      const pair = this.pair(center, point);
      if (!pair) continue;
      const run = runOf(pair).actual;
      const isOnRim =
        Math.abs(norm(run) * stage.view.scale - radius) < (body.points.includes(point) ? 0.1 : HALF_BEAM + 1);
      if (isOnRim) (tangents.includes(point) ? survey.ties : survey.radii).push(pair);
      this.line(center, point);
    }
    for (const { other } of facesOfBody(stage.layout, body)) {
      const pair = this.pair(center, this.centerOf(other?.name));
      if (pair) survey.radii.push(pair);
    }
  }

  /** The top corners of a box stand over the ends of its base, so its width can be dimensioned there. */
  private box(body: Body, corners: readonly Vector[]): void {
    const { layout, view } = this.stage;
    const faces = facesOfBody(layout, body);
    for (const { contact } of faces) this.line(contact.at[0], contact.at[1], false);
    const base = baseOf(faces);
    // On a slope, heights are measured from the base and not from one another.
    const isTurned = this.survey.turned.has(this.sites.get(base?.contact.at[0].name)?.group);
    if (isTurned) for (const point of body.points) this.line(base?.contact.at[0], point, false);
    for (const point of base?.contact.at ?? []) {
      const [site, up] = [this.sites.get(point.name), opposite(base?.outward ?? DOWN)];
      const rises = corners.map((corner) => minus(corner, view.at(point)));
      const height = Math.max(
        0,
        ...rises.filter((rise) => Math.abs(cross(rise, up)) < 0.01).map((rise) => dot(rise, up)),
      );
      if (!site || height < 1 || (isOblique(up) ? !this.survey.turned.has(site.group) : up.y < 0.5)) continue;
      const contact = contactsOf(this.stage).find(({ actual }) => actual === base?.contact);
      const sense = Math.sign(dot(up, contact?.actual.normal ?? up));
      const at = varied((reading) =>
        step(site.at[reading], contact?.[reading].normal ?? up, (sense * height) / view.scale),
      );
      this.survey.flat(at, { group: site.group, skips: ['y'] });
    }
  }

  body(body: Body): void {
    const { layout, shapes, roles } = this.stage;
    const shape = shapes.get(body.name);
    if (roles.isYoke(body)) return;
    if (shape?.kind === 'round') this.disc(body, shape.radius);
    if (shape?.kind === 'plate') this.box(body, shape.corners);
    if (shape?.kind === 'bars')
      for (const bar of shape.bars) this.bar(alongBar(this.stage, bar, pointsOfBody(layout, body)));
  }
}

export const isChosen = ({ kind }: Given): boolean => kind === 'parameter' || kind === 'unknown';

export function traceLines(stage: Stage, survey: Survey, legs: readonly Leg[]): void {
  const { layout, view } = stage;
  const tracer = new Tracer(stage, survey);
  for (const { from, to } of layout.members) tracer.line(from, to);
  const sides = sidesOf(stage.hull, true);
  for (const pair of survey.lines) {
    const middle = view.at(between(pair[0].at.actual, pair[1].at.actual));
    const { x, y } = runOf(pair).actual;
    // A roof is dimensioned from joint to joint along its rafters.
    if (Math.abs(y) < 0.9 * Math.abs(x) && sides.some((side) => distanceToSegment(middle, side) < 0.01))
      survey.outline.add(pair);
  }
  for (const { cable, index } of legs) {
    const [from, to] = cable.stops.slice(index, index + 2);
    if (from?.kind === 'tie' && to?.kind === 'tie') tracer.line(from.at, to.at);
  }
  for (const body of layout.bodies) tracer.body(body);
}
