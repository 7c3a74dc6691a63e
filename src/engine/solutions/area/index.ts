import type { AreaSolution } from '../../mechanics/area/model.js';
import { axesName } from '../../mechanics/geometry/results.js';
import { message } from '../../messages/message.js';
import { SECOND_MOMENT } from '../../quantities/dimension.js';
import { pointTex } from '../geometry/parts.js';
import { drawParts } from '../geometry/pictures.js';
import { writeCentroid, writeTotal } from '../geometry/tables.js';
import type { Sheet } from '../sheet.js';
import { Consequences } from './consequences.js';
import { writeMohr } from './mohr.js';
import { Notation } from './notation.js';
import { ARMS, MOMENTS } from './own.js';
import { writeAreaPart } from './parts.js';
import { isAtOrigin, isFromMohr, planArea, type AreaPlan, type AxesTask } from './plan.js';
import { areaRows, BY_AREA, writeShifted, type AreaRow } from './section.js';
import { writeTurning } from './turning.js';

export function explainArea(solution: AreaSolution, sheet: Sheet): void {
  const plan = planArea(solution, sheet.instance.form.asked);
  const rows = areaRows(solution.body.section);
  writeParts(sheet, solution, rows, plan);
  if (rows.length > 1 && plan.centroid.length > 0) {
    sheet.step(message('working.centroid'));
    sheet.say(message('working.centroid.intro'));
    writeCentroid(sheet, rows, BY_AREA, plan.centroid, solution.body.section.centroid);
  } else if (rows.length > 1 && plan.needsArea) {
    sheet.step(message('working.area'));
    writeTotal(sheet, rows, BY_AREA);
  }
  const hasSeveralNamed = plan.axes.filter(({ prefix }) => prefix.startsWith('axes.')).length > 1;
  for (const task of plan.axes) {
    const { view, prefix, asked } = task;
    const isTurned = view.isPrincipal || view.angle !== 0;
    const notation = new Notation(task, isTurned, hasSeveralNamed ? axesName(prefix) : undefined);
    writeUnturned(sheet, rows, task, notation.unturned, isTurned);
    if (isTurned) writeTurning(sheet, task, notation);
    const fromMohr = new Set([...asked].filter(isFromMohr));
    if (fromMohr.size > 0) writeMohr(sheet, { moments: view.moments, notation, prefix }, view.mohr, fromMohr);
    new Consequences(sheet, task, notation).write();
  }
}

function writeParts(sheet: Sheet, { parts, body }: AreaSolution, rows: readonly AreaRow[], plan: AreaPlan): void {
  const isComposite = rows.length > 1;
  sheet.step(message(isComposite ? 'working.parts' : 'working.shape'));
  if (isComposite && parts.every(({ centroid }) => Number.isFinite(centroid.x))) {
    drawParts(sheet, parts, plan.centroid.length > 0 ? body.section.centroid : undefined);
  }
  for (const { part, label } of rows) writeAreaPart(sheet, { part, label, needs: plan.own }, plan.atOrigin);
}

/** Second moments about axes at the task's origin, parallel to x and y: each is worked out only once. */
function writeUnturned(
  sheet: Sheet,
  rows: readonly AreaRow[],
  task: AxesTask,
  notation: Notation,
  isTurned: boolean,
): void {
  const { view, prefix } = task;
  const usual = view.isCentroidal ? 'centroidal.' : isAtOrigin(view) ? '' : undefined;
  const moments = MOMENTS.filter((moment) => task.unturned.has(moment));
  const fresh = moments.filter((moment) => usual === undefined || !sheet.symbols.has(usual + moment));
  if (fresh.length > 0) {
    const point = pointTex(sheet, [view.origin.x, view.origin.y]);
    sheet.step(
      message(
        view.isCentroidal
          ? 'working.moments.centroid'
          : usual === ''
            ? 'working.moments.origin'
            : 'working.moments.point',
        { point },
      ),
    );
    const arms = fresh.flatMap((moment) => ARMS[moment]);
    const isMoved = rows.some(({ part }) =>
      arms.some((axis) => view.section.offset(part.centroid, view.origin)[axis] !== 0),
    );
    sheet.say(message(isMoved ? 'working.parallelAxes' : 'working.ownAxes'));
  }
  const tag = usual ?? (isTurned ? undefined : prefix);
  for (const moment of moments) {
    const working = { symbol: notation.of(moment), value: view.unturned[moment], measure: SECOND_MOMENT };
    const result = tag === undefined ? undefined : tag + moment;
    if (fresh.includes(moment)) writeShifted(sheet, view.section, rows, view.origin, moment, { ...working, result });
    if (!isTurned && tag !== prefix) sheet.equation({ ...working, result: prefix + moment });
  }
}
