import { sin } from '../../expressions/arithmetic.js';
import { rangeOf, sweepOf } from '../../mechanics/geometry/fields.js';
import type { LinePart, LinePartSpec } from '../../mechanics/line/parts.js';
import { formulaOf, type CurveSpec } from '../../mechanics/line/shapes/curve.js';
import { smoothSpans } from '../../mechanics/numerics/curves.js';
import { minus3, vector3, type Axis3 } from '../../mechanics/numerics/space.js';
import { message } from '../../messages/message.js';
import { AREA, LENGTH } from '../../quantities/dimension.js';
import { calc, degrees, inNumbers, named, sumOf } from '../arithmetic.js';
import { curveOn, writeCurves, writeIntegral } from '../geometry/curves.js';
import { introduce, lengthOfRun, pointTex, type PartLabel } from '../geometry/parts.js';
import { drawElement } from '../geometry/pictures.js';
import { variableNamed } from '../integrals.js';
import type { Sheet, Working } from '../sheet.js';
import { slopeOf } from './slope.js';

/** One piece of a line, and the coordinates of its centroid that are needed. */
export interface WireTask {
  readonly part: LinePart;
  readonly label: PartLabel;
  readonly axes: readonly Axis3[];
}

function lengthOf({ part, label }: WireTask): Working {
  return { symbol: label.symbol('L'), value: part.length, measure: LENGTH, result: label.result('length') };
}

function centroidOf({ part, label }: WireTask, axis: Axis3): Working {
  return {
    symbol: label.centroid(axis),
    value: part.centroid[axis],
    measure: LENGTH,
    result: label.result(`centroid.${axis}`),
  };
}

export function writeWire(sheet: Sheet, task: WireTask): void {
  const { spec } = task.part;
  if (spec.shape === 'segment') writeSegment(sheet, task, spec);
  else if (spec.shape === 'arc') writeArc(sheet, task, spec);
  else writeCurve(sheet, task, spec);
}

function writeSegment(sheet: Sheet, task: WireTask, spec: Extract<LinePartSpec, { shape: 'segment' }>): void {
  const [from, to] = [vector3(spec.from), vector3(spec.to)];
  introduce(
    sheet,
    task.label,
    message('shape.segment', { from: pointTex(sheet, spec.from), to: pointTex(sheet, spec.to) }),
  );
  sheet.derive(lengthOfRun(minus3(to, from)), lengthOf(task));
  for (const axis of task.axes) sheet.derive(calc`(${from[axis]} + ${to[axis]}) / 2`, centroidOf(task, axis));
}

function writeArc(sheet: Sheet, task: WireTask, spec: Extract<LinePartSpec, { shape: 'arc' }>): void {
  const half = sweepOf(spec.from, spec.to) / 2;
  const [r, alpha] = [named('r', spec.radius), named('\\alpha', half)];
  const bisector = degrees(spec.from + half);
  const shape = message('shape.arc', { center: pointTex(sheet, spec.center), angle: sheet.tex(2 * half, 'angle') });
  introduce(sheet, task.label, shape, [[r, LENGTH]]);
  sheet.say(message('working.arc', { radians: sheet.tex(half) }));
  sheet.derive(calc`2 * ${alpha} * ${r}`, lengthOf(task));
  if (task.axes.length === 0) return;
  const arm = (spec.radius * sin(half)) / half;
  sheet.derive(calc`${r} * sin(${named('\\alpha', degrees(half))}) / ${alpha}`, {
    symbol: 'e',
    value: arm,
    measure: LENGTH,
  });
  const plane = spec.plane ?? 'xy';
  for (const axis of task.axes) {
    const offset = [calc`${arm} * cos(${bisector})`, calc`${arm} * sin(${bisector})`][plane.indexOf(axis)] ?? 0;
    sheet.derive(sumOf([vector3(spec.center)[axis], offset]), centroidOf(task, axis));
  }
}

function writeCurve(sheet: Sheet, task: WireTask, spec: CurveSpec): void {
  const { axis: u, ...interval } = rangeOf(spec, ['x', 'y']);
  const [v, curve] = [u === 'x' ? 'y' : 'x', formulaOf(spec)];
  const spans = smoothSpans([curve], interval, sheet.instance.problem.units);
  introduce(sheet, task.label, message('shape.curve'));
  sheet.say(message('working.element', { u, v }));
  drawElement(sheet, task.part);
  for (const span of spans) writeCurves(sheet, span, [[v, curve]]);
  const integrate = (axis: Axis3 | undefined, working: Working): void => {
    const pieces = spans.map((span) => {
      const height = inNumbers(curveOn(sheet, curve, span));
      const element = calc`sqrt(1 + ${slopeOf(height, u, span)}^2)`;
      return { ...span, integrand: axis ? calc`${axis === u ? variableNamed(u) : height} * ${element}` : element };
    });
    writeIntegral(sheet, { variable: u, pieces }, { ...working, formula: `\\int ${axis ?? ''}\\,dL` });
  };
  const length = lengthOf(task);
  integrate(undefined, length);
  for (const axis of task.axes) {
    const moment = named(task.label.symbol('Q', axis === 'x' ? 'y' : 'x'), task.part.length * task.part.centroid[axis]);
    if (axis !== 'z') integrate(axis, { symbol: moment.name, value: Number(moment.value), measure: AREA });
    sheet.derive(
      axis === 'z' ? calc`0` : calc`${moment} / ${named(length.symbol, length.value)}`,
      centroidOf(task, axis),
    );
  }
}
