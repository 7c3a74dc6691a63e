import type { Formula } from '../../expressions/formula.js';
import { expressionTex } from '../../expressions/tex.js';
import { numberOf } from '../../expressions/types.js';
import type { Vector } from '../../mechanics/numerics/plane.js';
import { AXES, type Vector3 } from '../../mechanics/numerics/space.js';
import { dimensionsOf, type SolidForm } from '../../mechanics/solid/form.js';
import { densityIn, varies, type Material } from '../../mechanics/solid/material.js';
import type { SolidSolution } from '../../mechanics/solid/model.js';
import type { SolidPart } from '../../mechanics/solid/parts.js';
import { message } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import { MASS, type Dimension } from '../../quantities/dimension.js';
import { formatUnit, quantityTex } from '../../quantities/format.js';
import { workingUnit } from '../../quantities/working-units.js';
import type { Drawing } from '../drawing.js';
import { formulaTex, unfolded } from '../givens/equations.js';
import { constant, each, type Varied } from '../givens/varied.js';
import { coordinates } from '../givens/words.js';
import { between, meanOf, RIGHT } from '../page/geometry.js';
import { DOT } from '../page/inks.js';
import { circle, lettering } from '../page/marks.js';
import { placesOnLeaders } from '../page/sheet.js';
import { phrase } from '../text/phrases.js';
import { BEAD, extentOfForm } from './body.js';
import type { Scene } from './scene.js';
import { asWeight } from './weights.js';

const SPOT = { ...DOT, weight: 0 };

/** Results that are the same for any density, so long as there is only one. */
const OF_SHAPE_ALONE = /(^|\.)(volume|centroid\.[xyz]|k[xyz]?|axis\d\.[xyz])$/;

/** A part's mass or density: short beside the part, and in full in a note or a sentence. */
interface MaterialText {
  readonly short: string;
  readonly full: string;
}

/** A value; or where it is ragged, the sum that gives it. */
function written({ givens, sheet }: Drawing, value: Varied<number>, dimension: Dimension, formula?: Formula): string {
  const given = givens.of(value, numberOf(dimension));
  const { problem, parameters } = givens.instance;
  if (given.kind !== 'ragged' || !formula || formula.names.size === 0) return givens.use(given);
  const style = { locale: sheet.locale, figures: 6 };
  const name = (own: string): string | undefined =>
    givens.isLettered(own) ? undefined : quantityTex(Number(parameters[own]), problem.parameters.get(own)?.unit, style);
  return `$${expressionTex(unfolded(formula.expression, givens), { ...style, name })}$`;
}

function massText(drawing: Drawing, value: Varied<number>, formula?: Formula): MaterialText {
  const weight = formula && asWeight(drawing, formula, MASS);
  const short = weight ?? written(drawing, value, MASS, formula);
  return { short, full: phrase(weight ? 'figure.ofWeight' : 'figure.ofMass', short, drawing.sheet.locale) };
}

function densityText(drawing: Drawing, value: Varied<number>, dimension: Dimension, formula: Formula): string {
  const weight = asWeight(drawing, formula, dimension);
  const [letter, text] = weight ? ['\\gamma', weight] : ['\\rho', written(drawing, value, dimension, formula)];
  return text.includes(letter) ? text : `$${letter}$ = ${text}`;
}

const alike = (text: string): MaterialText => ({ short: text, full: text });

function materialText(
  drawing: Drawing,
  solutions: Varied<SolidSolution>,
  index: number,
  part: SolidPart,
): MaterialText | undefined {
  const { tree } = solutions.actual.template;
  const fields = tree.parts[index];
  const materialOf = ({ spec }: SolidSolution): Material => spec.parts[index] ?? {};
  const { mass, density } = materialOf(solutions.actual);
  if (mass !== undefined)
    return massText(
      drawing,
      each(solutions, (own) => materialOf(own).mass ?? mass),
      fields?.mass?.formula,
    );
  const dimension = densityIn(dimensionsOf(part.form));
  if (varies(density)) {
    const unit = workingUnit(dimension, solutions.actual.units);
    const tex = formulaTex(
      density,
      new Map([[density.variable, density.variable]]),
      drawing.givens,
      drawing.sheet.locale,
    );
    if (part.form.kind === 'rod') noteStart(drawing, part.form.from);
    return alike(`$\\rho = ${tex}$${unit && !drawing.givens.variables.size ? ` [${formatUnit(unit)}]` : ''}`);
  }
  const field = (fields && 'density' in fields ? fields.density : undefined) ?? tree.density;
  if (!field) return isAmongOthers(tree) ? alike(`$\\rho$ = ${written(drawing, constant(1), dimension)}`) : undefined;
  const value = each(solutions, (own) => {
    const stated = materialOf(own).density ?? own.setting.density;
    return typeof stated === 'number' ? stated : stated.at(0);
  });
  return alike(densityText(drawing, value, dimension, field.formula));
}

/** Whether some parts state a material, so that the default density of the rest has to be stated too. */
function isAmongOthers({ parts }: SolidSolution['template']['tree']): boolean {
  return parts.some((part) => part.mass !== undefined || ('density' in part && part.density !== undefined));
}

function noteStart({ sheet, givens }: Drawing, start: Vector3): void {
  const values = {
    from: coordinates(givens, constant(start), AXES),
    unit: formatUnit(givens.instance.problem.units.length),
  };
  sheet.note(translate(message('figure.startNote', values), sheet.locale));
  sheet.say('figure.fromStart', values);
}

/**
 * Labels each part with its mass or density, or writes one density for all, where an answer depends on it.
 * `handOver` may take a part's text, to write it with its position.
 */
export function noteMaterials(
  drawing: Drawing,
  solutions: Varied<SolidSolution>,
  scene: Scene,
  handOver: (part: number, text: string) => boolean,
): void {
  const { sheet, view, givens } = drawing;
  const { parts } = solutions.actual;
  const texts = parts.map((part, index) => materialText(drawing, solutions, index, part));
  const [shared] = texts;
  const isUniform = parts.every(
    ({ spec }, index) =>
      texts[index]?.full === shared?.full &&
      !varies((spec as Material).density) &&
      (spec.mass === undefined || parts.length === 1),
  );
  if (isUniform) {
    if (shared === undefined || [...givens.instance.form.asked].every((result) => OF_SHAPE_ALONE.test(result))) return;
    sheet.note(shared.full);
    return sheet.say('figure.values', { values: [shared.full] });
  }
  parts.forEach(({ form, sign, spec }, index) => {
    const text = texts[index];
    if (text === undefined) return;
    sheet.say('figure.material', {
      number: index + 1,
      value: text.full,
    });
    if (sign < 0 && spec.mass === undefined) return;
    if (handOver(index, text.short)) return;
    const words = lettering(text.short);
    if (form.kind === 'particle') return sheet.label(words, view.at(form.at), { toward: RIGHT, gap: BEAD + 3 });
    const places = spotsOn(scene, form, index).flatMap((spot) =>
      placesOnLeaders(words, spot).map(({ marks, cost }) => ({ marks: [...marks, circle(spot, 1.5, SPOT)], cost })),
    );
    sheet.choose(places);
  });
}

/** Places on the page where a part can be seen, for a leader to point at. */
function spotsOn(scene: Scene, form: SolidForm, part: number): Vector[] {
  const extent = extentOfForm(form).map(scene.view.at);
  const middle = meanOf(extent);
  const rim = extent.filter((_, order) => order % Math.ceil(extent.length / 11) === 0);
  const spots = rim.map((point) => between(middle, point, form.kind === 'rod' ? 0.45 : 0.72));
  const seen = spots.filter((spot) => scene.seenAt(spot)?.mesh.part === (form.kind === 'rod' ? undefined : part));
  return seen.length > 0 ? seen : spots;
}
