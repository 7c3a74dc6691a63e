import { advance, minus3 } from '../../mechanics/numerics/space.js';
import type { Instance } from '../../problems/variants/instance.js';
import type { Drawing } from '../drawing.js';
import type { Figure } from '../figure.js';
import { drawBareBody, finish } from './bare-body.js';
import { drawDisc, drawPiece, drawStrip } from './elements.js';

function drawElement(drawing: Drawing, { solution }: Instance, index: number): string | undefined {
  if (solution?.type === 'area') {
    const spec = solution.parts[index]?.spec;
    return spec?.shape === 'region' ? drawStrip(drawing, spec) : undefined;
  }
  if (solution?.type === 'line') {
    const part = solution.parts[index];
    return part && drawPiece(drawing, part.at, '$dL$');
  }
  const form = solution?.type === 'solid' ? solution.parts[index]?.form : undefined;
  if (form?.kind === 'turned') return drawDisc(drawing, form);
  if (form?.kind !== 'rod') return undefined;
  return drawPiece(drawing, (t) => advance(form.from, minus3(form.to, form.from), t), '$ds$');
}

/** The element that is integrated over a part: the strip of a region, a length of a curve or rod, or a disc. */
export function stripFigure(instance: Instance, locale: string, partIndex: number): Figure {
  const drawing = drawBareBody(instance, locale);
  const size = drawElement(drawing, instance, partIndex);
  drawing.sheet.say('figure.element', { number: partIndex + 1, size: size ?? '$dA$' });
  return finish(drawing.sheet, 'figure.title.strip');
}
