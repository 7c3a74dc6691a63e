import { AXES, type Axis3 } from '../../mechanics/numerics/space.js';
import { inertiaTensor, principalMoments, type Spread } from '../../mechanics/solid/tensor.js';
import { message } from '../../messages/message.js';
import { MASS_MOMENT, raiseDimension } from '../../quantities/dimension.js';
import { calc, evaluate, type Arithmetic } from '../arithmetic.js';
import { functionTex } from '../integrals.js';
import type { Sheet } from '../sheet.js';
import type { PointTask } from './plan.js';
import { ARMS, COMPONENTS, componentOf, isMoment, type Component } from './task.js';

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
  const products = COMPONENTS.filter((key) => !isMoment(key) && componentOf(spread, key) !== 0);
  const formulas = products.length > 1 ? writeCubic(sheet, spread, I) : writeSymmetry(sheet, products[0], I);
  const pairs = principalMoments(spread);
  pairs.forEach(({ value }, rank) => {
    const working = { symbol: `${letter}_${rank + 1}`, value, measure: MASS_MOMENT, result: `${prefix}I${rank + 1}` };
    sheet.derive(formulas[rank] ?? calc`${value}`, working);
  });
  pairs.forEach(({ vector }, rank) => {
    const name = `axis${rank + 1}`;
    if (!AXES.some((axis) => asked.has(`${name}.${axis}`))) return;
    sheet.say(message('working.eigenvector', { moment: `${letter}_${rank + 1}` }));
    for (const axis of AXES)
      sheet.equation({ symbol: `u_{${rank + 1}${axis}}`, value: vector[axis], result: `${prefix}${name}.${axis}` });
  });
}

/** With one product at most, an axis is principal already. Returns formulas for the moments, the greatest first. */
function writeSymmetry(sheet: Sheet, product: Component | undefined, I: Components): Arithmetic[] {
  const bySize = (formulas: Arithmetic[]): Arithmetic[] => formulas.sort((a, b) => evaluate(b) - evaluate(a));
  if (!product) {
    sheet.say(message('working.diagonal'));
    return bySize(AXES.map(I));
  }
  const [u, v] = ARMS[product];
  const axis = AXES.find((key) => key !== u && key !== v) ?? u;
  sheet.say(message('working.oneProduct', { axis, plane: product }));
  const center = calc`(${I(u)} + ${I(v)}) / 2`;
  const radius = calc`sqrt(((${I(u)} - ${I(v)}) / 2)^2 + ${I(product)}^2)`;
  return bySize([I(axis), calc`${center} + ${radius}`, calc`${center} - ${radius}`]);
}

/** The roots of a cubic are simply stated, so this returns no formulas for them. */
function writeCubic(sheet: Sheet, spread: Spread, I: Components): Arithmetic[] {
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
  return [];
}
