import { mohrFigure, partsFigure, stripFigure } from '../../figures/worked/index.js';
import type { SecondMoments } from '../../mechanics/area/moments.js';
import type { Vector } from '../../mechanics/numerics/plane.js';
import { message } from '../../messages/message.js';
import { SECOND_MOMENT } from '../../quantities/dimension.js';
import type { Sheet } from '../sheet.js';
import { indexOfPart } from './written.js';

/** The numbered parts, and the centroid of the whole if the working finds it. */
export function drawParts(sheet: Sheet, parts: readonly { centroid: Vector }[], whole?: Vector): void {
  const centroids = parts.map(({ centroid }) => centroid);
  sheet.picture(
    partsFigure(sheet.instance, sheet.locale, centroids, whole),
    message(whole ? 'working.parts.captionWithCentroid' : 'working.parts.caption'),
  );
}

/** The strip, disc or short length that is integrated over one of the model's parts. A prism's section gets none. */
export function drawElement(sheet: Sheet, part: object): void {
  const index = indexOfPart(sheet, part);
  if (index >= 0) sheet.picture(stripFigure(sheet.instance, sheet.locale, index), message('working.element.caption'));
}

/** `turn` adds the diameter for axes that are turned that far counter-clockwise. */
export function drawMohr(sheet: Sheet, moments: SecondMoments, turn?: number): void {
  sheet.picture(
    mohrFigure({ ...moments, unit: sheet.unit(SECOND_MOMENT), turn }, sheet.locale),
    message('working.mohr.caption'),
  );
}
