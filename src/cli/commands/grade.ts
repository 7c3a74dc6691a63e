import { markAnswers, presentMarks, suggest, translate } from '../../engine/index.js';
import { EXIT, Failure } from '../failure.js';
import { percent, printJson, table } from '../output.js';
import { withVariant, type VariantOptions } from '../problem-files.js';

interface GradeOptions extends VariantOptions {
  readonly answer?: Record<string, string>;
  readonly locale: string;
}

export function grade(file: string, options: GradeOptions): void {
  const { answer: typed = {}, locale } = options;
  withVariant(file, options, (problem, variant) => {
    const asked = Object.keys(variant.references);
    const stray = Object.keys(typed).find((name) => !asked.includes(name));
    if (stray !== undefined) {
      throw new Failure(`${file} has no answer named ${stray}. ${translate(suggest(stray, asked), 'en')}`, EXIT.usage);
    }
    const marks = presentMarks(markAnswers(problem, variant, typed, { locale }), locale);
    if (options.json) return printJson(marks);
    const rows = Object.entries(marks.answers).map(([name, { status, readAs, feedback }]) => [
      name,
      status,
      readAs ?? '',
      feedback ?? '',
    ]);
    console.log([`Score: ${percent(marks.score)}`, ...table(rows)].join('\n'));
  });
}
