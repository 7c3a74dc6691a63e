import type { Context } from '../../drawing.js';
import { each, type Varied } from '../../givens/varied.js';
import { Sheet } from '../../page/sheet.js';
import type { Cut, TurnedPart } from './cut.js';
import { drawEndView } from './end-view.js';
import { Section } from './section.js';

/** Adds the views that a hollow round body is dimensioned on: no picture of its outside can show its inside. */
export function addViews(context: Context, cut: Cut, parts: readonly Varied<TurnedPart>[], isUpright: boolean): void {
  // The author's own dimensions are in space, so they stay on the picture.
  const options = each(context.options, (own) => ({ ...own, dimensions: [] }));
  const add = (draw: (view: Context) => void): void => {
    const sheet = new Sheet(context.sheet.locale);
    draw({ givens: context.givens, options, sheet });
    context.sheet.adjoin(sheet);
  };
  if (cut.needsEndView) add((view) => drawEndView(view, cut, parts));
  add((view) => new Section(cut, parts, isUpright).draw(view));
}
