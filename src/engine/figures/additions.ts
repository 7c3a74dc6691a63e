import { message, type MessageKey } from '../messages/message.js';
import { Refusal, type Path } from '../messages/refusal.js';
import { suggest } from '../messages/suggest.js';
import { markAuthorsAngles } from './annotations/authors-angles.js';
import { authored, checkReach, locate, type Drawing } from './drawing.js';
import { constant } from './givens/varied.js';
import { coordinates } from './givens/words.js';
import { DOT } from './page/inks.js';
import { circle, lettering } from './page/marks.js';

const KINDS_TO_HIDE = ['dimensions', 'axes', 'names', 'friction', 'equations'];

/** Refuses a name that is not among those known. */
export function checkName(name: string, known: readonly string[], key: MessageKey, path: Path): void {
  if (!known.includes(name))
    throw new Refusal(message(key, { name, suggestion: suggest(name, known) }), ['figure', ...path]);
}

export function checkOptions({ options, givens, points }: Drawing): void {
  const { problem, solution } = givens.instance;
  const { hide = [], symbols = [], axes = {}, outlines = {}, arrows = {} } = options.actual;
  const parameters = [...problem.parameters.keys()];
  const namedAxes =
    solution?.type === 'area' || solution?.type === 'solid' ? Object.keys(solution.spec.axes ?? {}) : [];
  const layout = solution?.type === 'structure' ? solution.layout : undefined;
  const bodies = [
    ...(layout?.bodies ?? []),
    ...(layout?.contacts ?? []).flatMap(({ on, against }) => [on, against ?? on]),
  ].map(({ name }) => name);
  const free = solution?.type === 'structure' ? solution.definition.freeTypes.keys() : [];
  const things = [...KINDS_TO_HIDE, ...parameters, ...free, ...namedAxes, ...(points?.actual.keys() ?? [])];
  hide.forEach((name, index) => checkName(name, things, 'figure.noSuchThing', ['hide', index]));
  symbols.forEach((name, index) => checkName(name, parameters, 'figure.noParameter', ['symbols', index]));
  for (const name of Object.keys(axes)) checkName(name, namedAxes, 'figure.noAxes', ['axes', name]);
  for (const name of layout ? Object.keys(outlines) : []) checkName(name, bodies, 'figure.noBody', ['outlines', name]);
  for (const name of Object.keys(arrows)) locate(name, points?.actual, ['arrows', name]);
}

/** The author's own angles, labels and words. */
export function addAuthorsLabels(drawing: Drawing): void {
  const { sheet, view, options, points, givens } = drawing;
  const { labels = [], description } = options.actual;
  markAuthorsAngles(drawing);
  labels.forEach(({ at, text, dot }, index) => {
    const [position, words] = [locate(at, points?.actual, ['labels', index, 'at']), authored(drawing, text)];
    checkReach(drawing, position, ['labels', index, 'at']);
    if (dot) sheet.draw(circle(view.at(position), 2.5, DOT));
    sheet.label(lettering(words), view.at(position));
    const place =
      typeof at === 'string'
        ? at
        : coordinates(givens, constant(position), at.length === 3 ? ['x', 'y', 'z'] : ['x', 'y']);
    sheet.say('figure.label', { text: words, place });
  });
  if (description !== undefined) sheet.say('figure.words', { words: authored(drawing, description) });
}

/** Gives the value of each letter that stands in an equation or a dimension with no value beside it. */
export function defineLetters({ sheet, givens }: Drawing): void {
  const { form } = givens.instance;
  const inModel = new Set(form.model?.template.fields.flatMap(({ field }) => [...field.formula.names]));
  const definitions = [...givens.variables]
    .filter((name) => inModel.has(name) && !givens.shown.has(name) && !givens.stated.has(name))
    .map((name) => givens.definition(name))
    .filter((definition) => definition.includes('='));
  if (definitions.length === 0) return;
  sheet.note(definitions.join('; '));
  sheet.say('figure.values', { values: definitions });
}
