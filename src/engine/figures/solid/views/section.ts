import { isConstant } from '../../../mechanics/numerics/curves.js';
import { ORIGIN, type Vector } from '../../../mechanics/numerics/plane.js';
import { advance, type Vector3 } from '../../../mechanics/numerics/space.js';
import { steps } from '../../../mechanics/numerics/sums.js';
import { message } from '../../../messages/message.js';
import { translate } from '../../../messages/translate.js';
import { equationOf, labelCurve, noteUnits } from '../../annotations/curves.js';
import { isOriginNear } from '../../annotations/origin.js';
import { finishFlat } from '../../area/figure.js';
import { markSize } from '../../area/round.js';
import { Surface } from '../../area/surface.js';
import { inSpace, Survey, type Pair, type Site } from '../../dimensions/survey.js';
import { hides, type Context } from '../../drawing.js';
import { constant, each, varied, type Varied } from '../../givens/varied.js';
import { widenedView } from '../../page/distortion.js';
import { bearing } from '../../page/geometry.js';
import { CENTER_LINE } from '../../page/inks.js';
import { line } from '../../page/marks.js';
import { fitView, leastGap, type View } from '../../page/view.js';
import { materialsOf } from '../body.js';
import { placesAlong } from '../mesh.js';
import type { Cut, TurnedPart } from './cut.js';
import { sliceMarks } from './slices.js';

const ROOM = { width: 270, height: 230 };
type End = 'from' | 'to';
const ENDS: readonly End[] = ['from', 'to'];

/** A round body cut through its axis, with the dimensions that lie in the cut. */
export class Section {
  private readonly letters: Surface['letters'];

  constructor(
    private readonly cut: Cut,
    private readonly parts: readonly Varied<TurnedPart>[],
    isUpright: boolean,
  ) {
    this.letters = isUpright ? [cut.across, cut.along] : [cut.along, cut.across];
  }

  draw(context: Context): void {
    const parts = this.parts.map(({ actual }) => actual);
    const outlines = parts.map((part) => this.loopsOf(part));
    const extent = outlines.flat(2);
    const view = this.viewOf(parts, isOriginNear(extent) ? [...extent, ORIGIN] : extent);
    const materials = materialsOf(parts);
    const slices = parts.map((part, index) => ({
      loops: (outlines[index] ?? []).map((loop) => loop.map(view.at)),
      sign: part.sign,
      material: materials[index] ?? 0,
      isBehind: !this.cut.isInPlane(part),
    }));
    context.sheet.draw(...sliceMarks(slices));
    const surface = new Surface({ ...context, view }, new Survey(['x', 'y']), this.letters, constant(inSpace));
    for (const part of this.parts) this.annotate(surface, part);
    finishFlat(surface, extent);
    context.sheet.caption(translate(message('figure.section'), context.sheet.locale));
  }

  private viewOf(parts: readonly TurnedPart[], points: readonly Vector[]): View {
    const ends = parts.flatMap((part) => ENDS.map((end) => this.centerAt(part, part.form[end])[this.cut.along]));
    const view = fitView(points, { room: ROOM, detail: { length: leastGap(ends), pixels: 16 } });
    if (!parts.every(({ spec }) => spec.shape === 'cylinder')) return view;
    const corners = parts.flatMap((part) =>
      ENDS.flatMap((end) => [1, -1].map((sense) => this.pointAt(part, part.form[end], sense * part.form.outer(0)))),
    );
    return widenedView([...corners, ...points.slice(-1)], view.scale, ROOM) ?? view;
  }

  private flat = (point: Vector3): Vector => ({ x: point[this.letters[0]], y: point[this.letters[1]] });

  /** A sphere has no axis of its own, so it takes that of the cut. */
  private centerAt({ form, spec }: TurnedPart, place: number): Vector3 {
    const { along } = this.cut;
    return spec.shape === 'sphere'
      ? { ...form.origin, [along]: form.origin[along] + place }
      : advance(form.origin, form.axis, place);
  }

  private pointAt(part: TurnedPart, place: number, radius: number): Vector {
    const center = this.centerAt(part, place);
    return this.flat({ ...center, [this.cut.across]: center[this.cut.across] + radius });
  }

  private loopsOf(part: TurnedPart): Vector[][] {
    const { outer, inner } = part.form;
    const side = (radius: (place: number) => number, sense: number): Vector[] =>
      placesAlong(part.form).map((place) => this.pointAt(part, place, sense * (radius(place) || 0)));
    if (!('innerRadius' in part.spec)) return [[...side(outer, 1), ...side(outer, -1).reverse()]];
    return [1, -1].map((sense) => [...side(outer, sense), ...side(inner, sense).reverse()]);
  }

  private annotate(surface: Surface, part: Varied<TurnedPart>): void {
    const { spec, form } = part.actual;
    const isAside = !this.cut.isOnAxis(part.actual);
    // The view along the axis gives the place and the radius of a part that is off it.
    const isInEndView = isAside && this.cut.needsEndView;
    const across = this.letters[0] === this.cut.across ? 'x' : 'y';
    const skips = isInEndView ? ([across] as const) : [];
    const center = (end: End): Site =>
      surface.site(
        each(part, (own) => this.pointAt(own, own.form[end], 0)),
        { skips },
      );
    if (isAside && spec.shape !== 'sphere') {
      const overrun = 6 / surface.drawing.view.scale;
      const axis = [form.from - overrun, form.to + overrun].map((place) =>
        surface.onPage(this.pointAt(part.actual, place, 0)),
      );
      surface.drawing.sheet.draw(line(axis, CENTER_LINE));
    }
    if (spec.shape === 'sphere' || spec.shape === 'hemisphere') {
      const middle = each(part, (own) => this.flat(own.form.origin));
      surface.site(middle, { skips });
      const pole = spec.shape === 'sphere' ? undefined : bearing(this.flat(form.axis));
      const arc = pole === undefined ? {} : { from: pole - Math.PI / 2, to: pole + Math.PI / 2 };
      if (!isInEndView)
        markSize(
          surface,
          varied((reading) => ({ center: middle[reading], radius: part[reading].form.to, ...arc })),
        );
      return;
    }
    const centers = ENDS.map((end) => ({ end, site: center(end) }));
    const [first, second] = centers;
    if (first && second) surface.survey.lines.push([first.site, second.site]);
    if (isInEndView) return;
    for (const key of ['outer', 'inner'] as const) {
      const isGraphed = this.labelProfile(surface, part.actual, key);
      for (const { end, site } of centers) {
        const radius = each(part, (own) => own.form[key](own.form[end]) || 0);
        if (radius.actual * surface.drawing.view.scale < 0.01) continue;
        if (isGraphed && surface.drawing.givens.length(radius).kind !== 'parameter') continue;
        const rim = (sense: number): Site =>
          surface.site(
            varied((reading) => this.pointAt(part[reading], part[reading].form[end], sense * radius[reading])),
          );
        const [near, far] = [rim(-1), rim(1)];
        surface.survey.midways.push([site, near, far]);
        const diameter: Pair = [near, far];
        surface.survey.lines.push(diameter);
        surface.survey.diameters.add(diameter);
      }
    }
  }

  /** Labels a curved side with its equation, and tells whether it has one. */
  private labelProfile({ drawing, survey, later, onPage }: Surface, part: TurnedPart, key: 'outer' | 'inner'): boolean {
    const { spec, form } = part;
    const curve = spec.shape === 'revolution' ? spec[key === 'outer' ? 'radius' : 'innerRadius'] : undefined;
    if (!curve || isConstant(curve)) return false;
    survey.hasEquations = true;
    const equation = equationOf(drawing, key === 'outer' ? 'r' : 'r_0', curve);
    const profile = steps(form.from, form.to, 50).map((place) =>
      onPage(this.pointAt(part, place, form[key](place) || 0)),
    );
    if (!hides(drawing, 'equations')) later.push(() => labelCurve(drawing, profile, equation));
    later.push(() => noteUnits(drawing, curve, ['r', this.cut.along]));
    return true;
  }
}
