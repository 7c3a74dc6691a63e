import type { Vector } from '../../mechanics/numerics/plane.js';
import {
  ACROSS,
  advance,
  AXES,
  byAxis,
  cross3,
  inPlane,
  norm3,
  unit3,
  vector3,
  type Vector3,
} from '../../mechanics/numerics/space.js';
import { isConstant } from '../../mechanics/numerics/curves.js';
import { steps } from '../../mechanics/numerics/sums.js';
import type { Extruded, Turned } from '../../mechanics/solid/form.js';
import type { SolidPart } from '../../mechanics/solid/parts.js';
import type { Message } from '../../messages/message.js';
import { equationOf, labelCurve, noteUnits } from '../annotations/curves.js';
import { aslant, markCenter, markRadius, sizeOfCircle } from '../annotations/radii.js';
import { annotateParts } from '../area/parts.js';
import { Surface } from '../area/surface.js';
import { runOf, type Pair, type Site } from '../dimensions/survey.js';
import { hides } from '../drawing.js';
import { each, isOf, varied, type Varied } from '../givens/varied.js';
import { coordinates, signed } from '../givens/words.js';
import type { Mouth } from './faces.js';
import { ringOf } from './mesh.js';
import type { Scene } from './scene.js';

/** Surveys, labels and describes the parts of one solid. */
export class SolidAnnotator {
  readonly mouths: Mouth[] = [];
  /** The site of each particle, by the index of its part. */
  readonly particles = new Map<number, Site>();

  constructor(
    private readonly floor: Surface,
    private readonly scene: Scene,
  ) {}

  /** `seen` is what is left of the part, which is what is dimensioned. */
  annotate(part: Varied<SolidPart>, seen = part): void {
    const { survey, drawing } = this.floor;
    this.floor.parts++;
    const name = this.floor.partName(part.actual.spec);
    const form = each(part, (own) => own.form);
    if (isOf(form, (own) => own.kind === 'particle')) {
      const site = survey.site(each(form, ({ at }) => at));
      this.particles.set(this.floor.parts - 1, site);
      drawing.sheet.say('figure.particle', { part: name, at: this.inWords(site.at) });
    } else if (isOf(form, (own) => own.kind === 'rod')) {
      const [from, to] = [survey.site(each(form, (own) => own.from)), survey.site(each(form, (own) => own.to))];
      survey.lines.push([from, to]);
      drawing.sheet.say('figure.rod', { part: name, from: this.inWords(from.at), to: this.inWords(to.at) });
    } else if (isOf(form, (own) => own.kind === 'extruded')) this.extruded(part, form, name);
    else if (isOf(form, (own) => own.kind === 'turned'))
      this.turned(
        part,
        form,
        name,
        each(seen, (own) => (own.form as Turned).to),
      );
  }

  private inWords(at: Varied<Vector3>): string {
    return coordinates(this.floor.drawing.givens, at, AXES);
  }

  private extruded(part: Varied<SolidPart>, form: Varied<Extruded>, name: Message): void {
    const { drawing, survey } = this.floor;
    const { axis } = form.actual;
    const spec = each(part, (own) => own.spec);
    if (isOf(spec, (own) => own.shape === 'box')) {
      const corner = (index: number): Varied<Vector3> =>
        each(spec, (own) =>
          byAxis((key) => vector3(own.corner)[key] + ((index >> AXES.indexOf(key)) & 1) * vector3(own.size)[key]),
        );
      const sites = steps(0, 7, 7).map((index) => survey.site(corner(index)));
      sites.forEach((site, index) => {
        const neighbours = sites.filter((_, other) => other > index && [1, 2, 4].includes(other ^ index));
        survey.lines.push(...neighbours.map((neighbour): Pair => [site, neighbour]));
      });
      return drawing.sheet.say('figure.box', {
        part: name,
        from: this.inWords(corner(0)),
        to: this.inWords(corner(7)),
      });
    }
    const [first, second] = ACROSS[axis];
    const end = (key: 'from' | 'to'): string =>
      signed(
        drawing.givens,
        each(form, (own) => own[key]),
      );
    drawing.sheet.say(spec.actual.shape === 'plate' ? 'figure.plate' : 'figure.prism', {
      part: name,
      variable: axis,
      from: end('from'),
      to: end('to'),
      first,
      second,
    });
    // Every view looks from the positive side, so the far end of the range is the face that shows.
    const face = new Surface(
      drawing,
      survey,
      [first, second],
      each(form, (own) => (point: Vector) => own.place(point, own.to)),
      `${this.floor.parts}.`,
    );
    const before = survey.sites.length;
    annotateParts(
      face,
      each(form, ({ section }) => section.parts.map((own) => own.spec)),
    );
    this.floor.later.push(...face.later);
    for (const center of survey.sites.slice(before))
      if (center.rim !== undefined && survey.axes.includes('z'))
        this.mouths.push({ center, normal: axis, radius: center.rim });
    for (const site of spec.actual.shape === 'plate' ? [] : survey.sites.slice(before)) {
      const behind = survey.site(
        varied((reading) => ({ ...site.at[reading], [axis]: form[reading].from })),
        { skips: [first, second] },
      );
      survey.lines.push([behind, site]);
    }
  }

  private turned(part: Varied<SolidPart>, form: Varied<Turned>, name: Message, end: Varied<number>): void {
    const { drawing, survey } = this.floor;
    const { shape, hole } = part.actual.spec;
    const centerAt = (key: 'from' | 'to'): Varied<Vector3> =>
      each(form, (own) => advance(own.origin, own.axis, own[key]));
    const radiusAt = (key: 'from' | 'to'): Varied<number> => each(form, (own) => own.outer(own[key]) || 0);
    const siteAt = (key: 'from' | 'to'): Site => {
      const place = key === 'to' ? end : each(form, ({ from }) => from);
      const center = varied((reading) => advance(form[reading].origin, form[reading].axis, place[reading]));
      return survey.site(center, { clearance: form.actual.outer(place.actual) || 0 });
    };
    const spec = each(part, (own) => own.spec);
    if (isOf(spec, (own) => own.shape === 'sphere')) {
      const center = survey.site(
        each(form, ({ origin }) => origin),
        { rim: spec.actual.radius },
      ).at;
      const radius = this.radius(
        { origin: center.actual, axis: this.scene.axonometry.out },
        each(spec, (own) => own.radius),
        hole,
      );
      return drawing.sheet.say('figure.sphere', { part: name, from: this.inWords(center), radius });
    }
    // The eye can tell which way a dome points only if that is along an axis, or along what it caps.
    const isToldBy = (line: Pair): boolean => norm3(cross3(unit3(runOf(line).actual), form.actual.axis)) < 1e-9;
    const isPlain = AXES.some((key) => Math.abs(form.actual.axis[key]) === 1) || survey.lines.some(isToldBy);
    if ((shape === 'hemisphere' && isPlain) || end.actual === form.actual.from) siteAt('from');
    else {
      const ends: Pair = [siteAt('from'), siteAt('to')];
      survey.lines.push(ends);
      const normal = AXES.find((key) => Math.abs(form.actual.axis[key]) === 1);
      const center = ends.find(
        ({ at, clearance }) =>
          clearance &&
          !this.scene.isHidden(at.actual) &&
          normal &&
          ends.every((end) => end.at.actual[normal] <= at.actual[normal]),
      );
      if (hole && normal && center) this.mouths.push({ center, normal, radius: center.clearance ?? 0 });
    }
    if (isOf(spec, (own) => own.shape === 'revolution')) return this.revolution(spec, form, name);
    const { axis } = form.actual;
    const hiddenness = (end: 'from' | 'to'): number => {
      const origin = centerAt(end).actual;
      return [origin, ...ringOf({ origin, axis }, 0, radiusAt(end).actual, 12)].filter(this.scene.isHidden).length;
    };
    const key = shape === 'cylinder' && hiddenness('to') <= hiddenness('from') ? 'to' : 'from';
    const radius = this.radius({ origin: centerAt(key).actual, axis }, radiusAt(key), hole);
    if (shape !== 'cylinder' && shape !== 'cone' && shape !== 'hemisphere') return;
    drawing.sheet.say(`figure.${shape}`, {
      part: name,
      from: this.inWords(centerAt('from')),
      to: this.inWords(centerAt('to')),
      radius,
    });
  }

  private revolution(
    spec: Varied<Extract<SolidPart['spec'], { shape: 'revolution' }>>,
    form: Varied<Turned>,
    name: Message,
  ): void {
    const { drawing, later } = this.floor;
    const { axis, origin, from, to } = form.actual;
    const variable = AXES.find((key) => axis[key] !== 0) ?? 'x';
    const aside = unit3(cross3(this.scene.axonometry.out, axis));
    const curves = (['radius', 'innerRadius'] as const).flatMap((key) => {
      const curve = spec.actual[key];
      if (!curve) return [];
      const atEnd = (end: 'from' | 'to'): Varied<number> =>
        varied((reading) => spec[reading][key]?.at(form[reading][end]) || 0);
      const rim = (end: 'from' | 'to'): string =>
        this.radius({ origin: inPlane(variable, 0, 0, form.actual[end]), axis }, atEnd(end), false);
      if (isConstant(curve)) return [`${key === 'radius' ? 'r' : 'r_0'} = ${rim('to')}`];
      for (const end of ['from', 'to'] as const) if (drawing.givens.length(atEnd(end)).kind === 'parameter') rim(end);
      const equation = equationOf(drawing, key === 'radius' ? 'r' : 'r_0', curve);
      const profile = steps(from, to, 50).map((along) =>
        drawing.view.at(advance(advance(origin, axis, along), aside, curve.at(along) || 0)),
      );
      if (!hides(drawing, 'equations')) later.push(() => labelCurve(drawing, profile, equation));
      later.push(() => noteUnits(drawing, curve, ['r', variable]));
      return [equation];
    });
    const end = (key: 'from' | 'to'): string =>
      signed(
        drawing.givens,
        each(form, (own) => own[key]),
      );
    drawing.sheet.say('figure.revolution', { part: name, variable, from: end('from'), to: end('to'), curves });
  }

  /** Marks the radius of a circle in space, on a part of it that can be seen, and returns it in words. */
  private radius(circle: Pick<Turned, 'origin' | 'axis'>, radius: Varied<number>, isHole = false): string {
    const { drawing, survey, later } = this.floor;
    const { sheet, view, givens } = drawing;
    const [{ given, isDiameter }, center] = [sizeOfCircle(givens, survey, radius), view.at(circle.origin)];
    const isCenterSeen = !this.scene.isHidden(circle.origin);
    if (isCenterSeen || isHole) markCenter(sheet, center, 3.5);
    // A shared rim, or a row of like holes, is marked once.
    const kind = `radius ${given.text} ${isHole}`;
    if (!given.isHidden && !hides(drawing, 'dimensions') && survey.isFirst(kind)) {
      const ring = ringOf(circle, 0, radius.actual, 24);
      const isSeen = ring.map((point) => !this.scene.isHidden(point));
      // Not where the rim goes out of sight, since the arrow there could mean what hides it.
      const clear = ring.filter((_, index) =>
        [-2, -1, 0, 1, 2].every((near) => isSeen.at((index + near) % ring.length)),
      );
      const rim = aslant((clear.length > 0 ? clear : ring).map(view.at), center);
      const text = givens.use(given);
      later.push(() =>
        markRadius(sheet, center, rim, text, isCenterSeen, { isDiameter, count: isHole ? survey.tally.get(kind) : 1 }),
      );
    }
    return givens.length(radius).text;
  }
}
