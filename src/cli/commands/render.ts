import { mathStyles } from '../../assets/math-styles.js';
import { renderFigure, renderPage } from '../../engine/index.js';
import { EXIT, Failure } from '../failure.js';
import { printJson } from '../output.js';
import { withVariant, type VariantOptions } from '../problem-files.js';

interface RenderOptions extends VariantOptions {
  readonly format?: 'svg' | 'html';
  readonly solution?: boolean;
  readonly locale: string;
}

export function render(file: string, options: RenderOptions): void {
  const { solution = false, format = solution ? 'html' : 'svg', locale, json } = options;
  withVariant(file, options, (problem, variant) => {
    if (format === 'html') {
      const html = renderPage(problem, variant, { locale, solution, mathStyles: mathStyles() });
      return json ? printJson({ html }) : console.log(html);
    }
    const figure = renderFigure(problem, variant, locale);
    if (!figure)
      throw new Failure(`${file}:1:1: this problem has no figure. Use --format html for its page.`, EXIT.refused);
    if (solution) console.error('--solution is for --format html; this is the figure alone.');
    return json ? printJson(figure) : console.log(figure.svg);
  });
}
