import { mathStyles } from '../../assets/math-styles.js';
import { renderFigure, renderPage, type Figure } from '../../engine/index.js';
import { printJson } from '../output.js';
import { withVariant, type VariantOptions } from '../problem-files.js';

interface RenderOptions extends VariantOptions {
  readonly format?: 'svg' | 'html';
  readonly solution?: boolean;
  readonly locale: string;
}

/** A problem of plain formulas is sound, and must not stop a script that renders a whole folder. */
const NO_FIGURE: Figure = {
  svg: '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1" viewBox="0 0 1 1"></svg>',
  description: '',
};

export function render(file: string, options: RenderOptions): void {
  const { solution = false, format = solution ? 'html' : 'svg', locale, json } = options;
  withVariant(file, options, (problem, variant) => {
    if (format === 'html') {
      const html = renderPage(problem, variant, { locale, solution, mathStyles: mathStyles() });
      return json ? printJson({ html }) : console.log(html);
    }
    const figure = renderFigure(problem, variant, locale);
    if (!figure) console.error(`${file}: this problem has no figure, so the picture is empty. Try --format html.`);
    else if (solution) console.error('--solution is for --format html; this is the figure alone.');
    const picture = figure ?? NO_FIGURE;
    return json ? printJson(picture) : console.log(picture.svg);
  });
}
