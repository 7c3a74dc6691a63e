import { AXES, type Axis3 } from '../../mechanics/numerics/space.js';
import { inertiaTensor, principalMoments, type Spread } from '../../mechanics/solid/tensor.js';
import { message } from '../../messages/message.js';
import { MASS_MOMENT, raiseDimension } from '../../quantities/dimension.js';
import { calc, type Arithmetic } from '../arithmetic.js';
import { functionTex } from '../integrals.js';
import type { Sheet } from '../sheet.js';
import type { PointTask } from './plan.js';
import { COMPONENTS, componentOf, isMoment, type Component } from './task.js';

type Components = (key: Component) => Arithmetic;

/** The inertia tensor, its characteristic cubic and its roots, and the axes that are asked for. */
export function writePrincipal(
  sheet: Sheet,
  spread: Spread,
  { prefix, origin, asked }: PointTask,
  I: Components,
): void {
  const letter = origin === 'centroid' ? '\\bar{I}' : 'I';
  const tensor = inertiaTensor(spread);
  const matrix = (entry: (i: Axis3, j: Axis3) => string): string =>
    `\\begin{bmatrix} ${AXES.map((i) => AXES.map((j) => entry(i, j)).join(' & ')).join(' \\\\ ')} \\end{bmatrix}`;
  const symbol = (i: Axis3, j: Axis3): string => {
    const key = COMPONENTS.find((c) => (i === j ? c === i : c.includes(i) && c.includes(j))) ?? i;
    return (i === j ? '' : '-') + functionTex(I(key), sheet.locale);
  };
  sheet.step(message('working.principalMoments'));
  sheet.say(message('working.tensor'));
  sheet.display(`\\mathbf{I} = ${matrix(symbol)}`, `{}= ${matrix((i, j) => sheet.tex(tensor[i][j]))}`);
  const isDiagonal = COMPONENTS.every((key) => isMoment(key) || componentOf(spread, key) === 0);
  if (isDiagonal) sheet.say(message('working.diagonal'));
  else writeCubic(sheet, spread, I);
  const pairs = principalMoments(spread);
  pairs.forEach(({ value }, rank) => {
    sheet.equation({ symbol: `${letter}_${rank + 1}`, value, measure: MASS_MOMENT, result: `${prefix}I${rank + 1}` });
  });
  pairs.forEach(({ vector }, rank) => {
    const name = `axis${rank + 1}`;
    if (!AXES.some((axis) => asked.has(`${name}.${axis}`))) return;
    sheet.say(message('working.eigenvector', { moment: `${letter}_${rank + 1}` }));
    for (const axis of AXES)
      sheet.equation({ symbol: `u_{${rank + 1}${axis}}`, value: vector[axis], result: `${prefix}${name}.${axis}` });
  });
}

function writeCubic(sheet: Sheet, spread: Spread, I: Components): void {
  const [x, y, z, xy, yz, zx] = [I('x'), I('y'), I('z'), I('xy'), I('yz'), I('zx')];
  const [I1 = 0, I2 = 0, I3 = 0] = principalMoments(spread).map(({ value }) => value);
  const invariants: [Arithmetic, number][] = [
    [calc`${x} + ${y} + ${z}`, I1 + I2 + I3],
    [calc`${x} * ${y} + ${y} * ${z} + ${z} * ${x} - ${xy}^2 - ${yz}^2 - ${zx}^2`, I1 * I2 + I2 * I3 + I3 * I1],
    [
      calc`${x} * ${y} * ${z} - 2 * ${xy} * ${yz} * ${zx} - ${x} * ${yz}^2 - ${y} * ${zx}^2 - ${z} * ${xy}^2`,
      I1 * I2 * I3,
    ],
  ];
  sheet.say(message('working.cubic'));
  invariants.forEach(([formula, value], index) => {
    sheet.derive(formula, { symbol: `K_${index + 1}`, value, measure: raiseDimension(MASS_MOMENT, index + 1) });
  });
  sheet.say(message('working.roots'));
}
