import type { MohrCircle, SecondMoments } from '../../mechanics/area/moments.js';
import { message } from '../../messages/message.js';
import { SECOND_MOMENT } from '../../quantities/dimension.js';
import { calc, degrees, named, type Arithmetic } from '../arithmetic.js';
import { drawMohr } from '../geometry/pictures.js';
import type { Sheet } from '../sheet.js';
import type { Notation } from './notation.js';
import type { Moment } from './shapes.js';

/** Second moments about one pair of axes, with their symbols. */
export interface Tensor {
  readonly moments: SecondMoments;
  readonly notation: Notation;
  /** What the model's results about these axes start with, if it has any. */
  readonly prefix?: string;
}

export const symbolOf = ({ moments, notation }: Tensor, moment: Moment): Arithmetic =>
  named(notation.of(moment), moments[moment]);

/** The centre and radius of Mohr's circle, and whichever of the principal moments and their angle are wanted. */
export function writeMohr(sheet: Sheet, tensor: Tensor, circle: MohrCircle, wanted: ReadonlySet<string>): void {
  const { notation, prefix } = tensor;
  const [Ix, Iy, Ixy] = [symbolOf(tensor, 'Ix'), symbolOf(tensor, 'Iy'), symbolOf(tensor, 'Ixy')];
  const result = (quantity: string): string | undefined => (prefix === undefined ? undefined : prefix + quantity);
  const find = (quantity: string, symbol: string, value: number, formula: Arithmetic): Arithmetic => {
    sheet.derive(formula, { symbol, value, measure: SECOND_MOMENT, result: result(quantity) });
    return named(symbol, value);
  };
  if (tensor.moments.Ixy === 0 && ![...wanted].some((quantity) => quantity.startsWith('mohr.'))) {
    sheet.step(message('working.principalMoments'));
    sheet.say(message('working.noProduct'));
    const [greater, lesser] = tensor.moments.Ix >= tensor.moments.Iy ? [Ix, Iy] : [Iy, Ix];
    if (wanted.has('Imax')) find('Imax', notation.symbol('I', '\\max'), circle.Imax, greater);
    if (wanted.has('Imin')) find('Imin', notation.symbol('I', '\\min'), circle.Imin, lesser);
    if (wanted.has('thetaP'))
      sheet.equation({ symbol: '\\theta_P', value: circle.thetaP, measure: 'angle', result: result('thetaP') });
    return;
  }
  sheet.step(message('working.mohr'));
  sheet.say(message('working.mohr.intro', { Ix: notation.of('Ix'), Iy: notation.of('Iy'), Ixy: notation.of('Ixy') }));
  const center = find('mohr.center', notation.symbol('I', '\\mathrm{avg}'), circle.center, calc`(${Ix} + ${Iy}) / 2`);
  if (wanted.size === 1 && wanted.has('mohr.center')) return;
  const radius = find('mohr.radius', 'R', circle.radius, calc`sqrt(((${Ix} - ${Iy}) / 2)^2 + ${Ixy}^2)`);
  if (wanted.has('Imax')) find('Imax', notation.symbol('I', '\\max'), circle.Imax, calc`${center} + ${radius}`);
  if (wanted.has('Imin')) find('Imin', notation.symbol('I', '\\min'), circle.Imin, calc`${center} - ${radius}`);
  if (wanted.has('thetaP')) writeAngle(sheet, tensor, circle, result('thetaP'));
  if (circle.radius > 0) drawMohr(sheet, tensor.moments);
}

function writeAngle(sheet: Sheet, tensor: Tensor, { thetaP, radius }: MohrCircle, result: string | undefined): void {
  const working = { symbol: '\\theta_P', value: thetaP, measure: 'angle', result } as const;
  const { notation } = tensor;
  const symbols = { axis: notation.axes('x'), Ix: notation.of('Ix'), Iy: notation.of('Iy') };
  const beyond = Math.abs(thetaP) - Math.PI / 4;
  if (radius === 0 || Math.abs(beyond) < 1e-12) {
    sheet.say(message(radius === 0 ? 'working.angle.any' : 'working.angle.equal', symbols));
    return sheet.equation(working);
  }
  const half = calc`1 / 2 * atan(-(2 * ${symbolOf(tensor, 'Ixy')}) / (${symbolOf(tensor, 'Ix')} - ${symbolOf(tensor, 'Iy')}))`;
  const quarter = degrees(Math.PI / 2);
  sheet.say(message(beyond < 0 ? 'working.angle.near' : 'working.angle.far', symbols));
  sheet.derive(beyond < 0 ? half : thetaP > 0 ? calc`${half} + ${quarter}` : calc`${half} - ${quarter}`, working);
}
