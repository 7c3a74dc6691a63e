import { bandsBetween } from '../../mechanics/area/bands.js';
import type { RegionSpec } from '../../mechanics/area/shapes/region.js';
import { rangeOf } from '../../mechanics/geometry/fields.js';
import { message } from '../../messages/message.js';
import { SECOND_MOMENT, VOLUME } from '../../quantities/dimension.js';
import { raised } from '../algebra/terms.js';
import { calc, named, type Arithmetic } from '../arithmetic.js';
import { curveOn, differenceOfPowers, writeCurves, writeIntegral } from '../geometry/curves.js';
import { drawElement } from '../geometry/pictures.js';
import { withLimits } from '../geometry/written.js';
import { integrandTex, variableNamed } from '../integrals.js';
import type { Sheet, Working } from '../sheet.js';
import { aboutOrigin, ARMS, backToCentroid, MOMENTS, ownProperty, ownSymbol, type PartTask } from './own.js';
import type { Moment } from './shapes.js';

type Axis = 'x' | 'y';

/** A region's properties by strips. `atOrigin` names the moments that are wanted about the x and y axes themselves. */
export function writeStrips(sheet: Sheet, task: PartTask, spec: RegionSpec, atOrigin: ReadonlySet<Moment>): void {
  const { part, label, needs } = task;
  const integrate = setUp(sheet, task, spec);
  if (needs.size > 0) integrate([], ownProperty(task, 'A'));
  for (const axis of (['x', 'y'] as const).filter((coordinate) => needs.has(coordinate))) {
    const about = axis === 'x' ? 'y' : 'x';
    const [symbol, value] = [label.symbol('Q', about), part.area * part.centroid[axis]];
    integrate([axis], { symbol, value, measure: VOLUME, result: label.result(`Q${about}`) });
    sheet.derive(calc`${named(symbol, value)} / ${ownSymbol(task, 'A')}`, ownProperty(task, axis));
  }
  for (const moment of MOMENTS.filter((key) => needs.has(key) || atOrigin.has(key))) {
    const [symbol, value] = [label.symbol('I', moment.slice(1)), aboutOrigin(part)[moment]];
    const [first, second = first] = ARMS[moment];
    integrate([first, second], { symbol, value, measure: SECOND_MOMENT, result: label.result(moment) });
    if (needs.has(moment)) sheet.derive(backToCentroid(task, moment, named(symbol, value)), ownProperty(task, moment));
  }
}

/** Describes the strip, and returns a writer of ∫ (the product of some coordinates) dA. */
function setUp(
  sheet: Sheet,
  { part }: PartTask,
  spec: RegionSpec,
): (coordinates: readonly Axis[], working: Working) => void {
  const { axis: u, ...interval } = rangeOf(spec, ['x', 'y']);
  const v = u === 'x' ? 'y' : 'x';
  const bands = bandsBetween(spec.between, interval, sheet.instance.problem.units);
  sheet.say(message(u === 'x' ? 'working.verticalStrip' : 'working.horizontalStrip'));
  drawElement(sheet, part);
  if (bands.length > 1) sheet.say(message('working.severalStretches'));
  for (const band of bands)
    writeCurves(sheet, band, [
      [`${v}_1`, band.curves[0]],
      [`${v}_2`, band.curves[1]],
    ]);
  return (coordinates, working) => {
    const along = coordinates.filter((axis) => axis === u).length;
    const n = coordinates.length - along + 1;
    const integrand = (lower: Arithmetic, upper: Arithmetic): Arithmetic => {
      const across = differenceOfPowers(upper, lower, n);
      const strip = n === 1 ? across : calc`${across} / ${n}`;
      return along === 0 ? strip : calc`${raised(variableNamed(u), along)} * ${strip}`;
    };
    const pieces = bands.map((band) => {
      const [lower, upper] = band.curves;
      return {
        ...withLimits(sheet, lower, band),
        integrand: integrand(curveOn(sheet, lower, band), curveOn(sheet, upper, band)),
      };
    });
    const general = integrand(variableNamed(`${v}_1`), variableNamed(`${v}_2`));
    const formula = `\\int ${integrandTex(general, sheet.locale)}\\,d${u}`;
    writeIntegral(sheet, { variable: u, pieces }, { ...working, formula });
  };
}
