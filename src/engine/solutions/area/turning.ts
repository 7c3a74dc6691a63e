import { mohrCircle } from '../../mechanics/area/moments.js';
import { message } from '../../messages/message.js';
import { SECOND_MOMENT } from '../../quantities/dimension.js';
import { calc, degrees, named, type Arithmetic } from '../arithmetic.js';
import { drawMohr } from '../geometry/pictures.js';
import type { Sheet } from '../sheet.js';
import { symbolOf, writeMohr, type Tensor } from './mohr.js';
import type { Notation } from './notation.js';
import { MOMENTS } from './own.js';
import type { AxesTask } from './plan.js';
import type { Moment } from './shapes.js';

/** From second moments about unturned axes to those about the turned or principal ones at the same origin. */
export function writeTurning(sheet: Sheet, task: AxesTask, notation: Notation): void {
  const { view, prefix } = task;
  const { isPrincipal } = view;
  const before: Tensor = { moments: view.unturned, notation: notation.unturned };
  if (isPrincipal) {
    const circle = { ...mohrCircle(view.unturned), Imin: view.mohr.Imin };
    writeMohr(sheet, before, circle, new Set(['Imax', 'Imin', 'thetaP']));
  }
  if (task.moments.size === 0) return;
  sheet.step(message(isPrincipal ? 'working.principalAxes' : 'working.turnedAxes'));
  const turn = { axis: before.notation.axes('x'), angle: sheet.tex(view.angle, 'angle') };
  sheet.say(message(isPrincipal ? 'working.principalAxes.intro' : 'working.turnedAxes.intro', turn));
  const formulas = isPrincipal ? principalFormulas(task, before) : turningFormulas(before, view.angle);
  for (const moment of MOMENTS.filter((key) => task.moments.has(key))) {
    const value = view.moments[moment];
    sheet.derive(formulas[moment], {
      symbol: notation.of(moment),
      value,
      measure: SECOND_MOMENT,
      result: prefix + moment,
    });
  }
  if (!isPrincipal && view.mohr.radius > 0) drawMohr(sheet, view.unturned, view.angle);
}

function principalFormulas({ view }: AxesTask, { notation }: Tensor): Record<Moment, Arithmetic> {
  const { Imax, Imin } = view.mohr;
  return {
    Ix: named(notation.symbol('I', '\\max'), Imax),
    Iy: named(notation.symbol('I', '\\min'), Imin),
    Ixy: calc`0`,
  };
}

function turningFormulas(tensor: Tensor, angle: number): Record<Moment, Arithmetic> {
  const [Ix, Iy, Ixy] = [symbolOf(tensor, 'Ix'), symbolOf(tensor, 'Iy'), symbolOf(tensor, 'Ixy')];
  const twice = named('2\\theta', degrees(2 * angle));
  const [mean, half] = [calc`(${Ix} + ${Iy}) / 2`, calc`(${Ix} - ${Iy}) / 2`];
  return {
    Ix: calc`${mean} + ${half} * cos(${twice}) - ${Ixy} * sin(${twice})`,
    Iy: calc`${mean} - ${half} * cos(${twice}) + ${Ixy} * sin(${twice})`,
    Ixy: calc`${half} * sin(${twice}) + ${Ixy} * cos(${twice})`,
  };
}
