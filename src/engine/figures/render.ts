import { localize } from '../messages/locale.js';
import { Refusal } from '../messages/refusal.js';
import type { FigureOptions } from '../problems/figure-schema.js';
import { located } from '../problems/problem-error.js';
import type { Problem } from '../problems/problem.js';
import { fillText } from '../problems/texts.js';
import { instantiate, type Instance } from '../problems/variants/instance.js';
import type { Variant } from '../problems/variants/variant.js';
import { addAuthorsLabels, checkOptions, defineLetters } from './additions.js';
import { nameOrigin } from './annotations/origin.js';
import { drawArea } from './area/figure.js';
import { contextOf, optionsOf, type Context, type Drawing } from './drawing.js';
import type { Figure } from './figure.js';
import { drawLine } from './line/figure.js';
import type { Sheet } from './page/sheet.js';
import { element, svgDocument } from './page/svg.js';
import { drawSketch } from './sketch.js';
import { drawSolid } from './solid/figure.js';
import { drawStructure } from './structure/figure.js';
import { plainText } from './text/runs.js';

/**
 * A variant's figure, or null if the problem has no model or asks for no figure.
 * @throws ProblemError if the file's `figure` names something that the model lacks
 */
export function renderFigure(problem: Problem, variant: Pick<Variant, 'parameters'>, locale: string): Figure | null {
  return located(problem.locate, () => {
    const instance = instantiate(problem, variant.parameters);
    try {
      return figureOf(instance, locale);
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(error.reason, instance.form.origin(error.path)) : error;
    }
  });
}

function figureOf(instance: Instance, locale: string): Figure | null {
  const title = localize(instance.problem.title, locale);
  const { image } = optionsOf(instance);
  if (image) return authorsImage(instance, image, title, locale);
  if (!instance.solution && !instance.form.figure) return null;
  return instance.form.figure?.tree === 'none' ? null : (sheetOf(instance, locale)?.finish(title) ?? null);
}

/** Everything that is drawn of an instance, before it is written out. */
export function sheetOf(instance: Instance, locale: string): Sheet | undefined {
  const { solution } = instance;
  const context = contextOf(instance, locale);
  const drawing = solution ? drawModel(context, solution) : drawSketch(context);
  if (!drawing) return undefined;
  checkOptions(drawing);
  if (solution && solution.type !== 'structure') nameOrigin(drawing);
  addAuthorsLabels(drawing);
  defineLetters(drawing);
  return drawing.sheet;
}

function drawModel(context: Context, solution: NonNullable<Instance['solution']>): Drawing {
  switch (solution.type) {
    case 'area':
      return drawArea(context, solution);
    case 'line':
      return drawLine(context, solution);
    case 'structure':
      return drawStructure(context, solution);
    case 'solid':
      return drawSolid(context, solution);
  }
}

function authorsImage(
  instance: Instance,
  image: NonNullable<FigureOptions['image']>,
  title: string,
  locale: string,
): Figure {
  const { data, width = 480, height = 360 } = image;
  const description = plainText(fillText(image.description, instance.problem, instance.parameters, locale));
  return {
    svg: svgDocument(width, height, { title, description }, element('image', { width, height, href: data })),
    description,
  };
}
