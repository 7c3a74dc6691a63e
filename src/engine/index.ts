// The library entry. Nothing under it touches files, the network or the clock.

export { checkProblem, type CheckReport } from './authoring/check.js';
export { drawVariant } from './authoring/draw-variant.js';
export { resultsOf, type AskableResult } from './authoring/results.js';
export type { AnswerSpread, RejectionShare, Sweep } from './authoring/sweep.js';

export { keyedAnswers, referenceText, type KeyedAnswer } from './exports/answer-key.js';
export { moodleQuestions, moodleQuiz } from './exports/moodle.js';
export type { SeriesOptions } from './exports/series.js';
export { printableSheet, sheetEntries, type SheetEntry } from './exports/sheet.js';

export type { Figure } from './figures/figure.js';
export { renderFigure } from './figures/render.js';

export { formatReference } from './marking/format-reference.js';
export { DEFAULT_CARRIED_CREDIT, markAnswers, type MarkOptions } from './marking/mark-answers.js';
export { presentMarks, type Mark, type Marks, type PresentedMarks, type Status } from './marking/marks.js';
export { withMistakes, type PreparedVariant } from './marking/mistakes/anticipate.js';
export { describeMistake } from './marking/mistakes/describe.js';
export { previewAnswer, type Preview } from './marking/preview.js';

export { isRightToLeft, languageOf, LANGUAGES, localize, type Language } from './messages/locale.js';
export type { Message, MessageValue, Text } from './messages/message.js';
export { suggest } from './messages/suggest.js';
export { translate } from './messages/translate.js';

export { decodeText } from './problems/file/decode.js';
export { problemJsonSchema } from './problems/json-schema.js';
export { LIMITS } from './problems/limits.js';
export { loadProblem } from './problems/load.js';
export type { ParameterValue, ParameterValues } from './problems/parameters/parameter.js';
export { formatIssue, ProblemError, type Issue } from './problems/problem-error.js';
export type { Answer, AnswerKind, Problem, Tolerance } from './problems/problem.js';
export { fillText } from './problems/texts.js';
export { redrawVariant, type DrawOptions } from './problems/variants/draw.js';
export { answersOf, formOf } from './problems/variants/instance.js';
export type { Reference, ReferenceValue, Variant } from './problems/variants/variant.js';

export { formatNumber, formatQuantity } from './quantities/format.js';

export { mathHtml } from './solutions/html/math.js';
export { SOLUTION_STYLES } from './solutions/html/styles.js';
export { renderPage, type PageOptions } from './solutions/page.js';
export { presentVariant, type PresentedAnswer, type PresentedVariant } from './solutions/present.js';
export { renderSolution } from './solutions/render.js';
