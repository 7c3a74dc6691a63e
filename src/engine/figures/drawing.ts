import { norm, type Vector } from '../mechanics/numerics/plane.js';
import { vector3, type Vector3 } from '../mechanics/numerics/space.js';
import { message, type Text } from '../messages/message.js';
import { Refusal, within, type Path } from '../messages/refusal.js';
import { suggest } from '../messages/suggest.js';
import type { FigureOptions } from '../problems/figure-schema.js';
import { fillText } from '../problems/texts.js';
import type { Instance } from '../problems/variants/instance.js';
import { Givens } from './givens/givens.js';
import { each, type Varied } from './givens/varied.js';
import { Sheet } from './page/sheet.js';
import type { Position, View } from './page/view.js';

/** What every part of a figure is drawn with. */
export interface Context {
  readonly sheet: Sheet;
  readonly givens: Givens;
  readonly options: Varied<FigureOptions>;
}

/** The same, once the scale is settled. */
export interface Drawing extends Context {
  readonly view: View;
  /** The model's named points. */
  readonly points?: Varied<ReadonlyMap<string, Vector>>;
}

export function optionsOf({ form, results }: Instance): FigureOptions {
  const options = within(['figure'], () => form.figure?.resolve(results));
  return typeof options === 'object' ? options : {};
}

export function contextOf(instance: Instance, locale: string): Context {
  const { hide = [], symbols = [] } = optionsOf(instance);
  const givens = new Givens(instance, locale, { hide, symbols });
  return { sheet: new Sheet(locale), givens, options: each(givens.instances, optionsOf) };
}

export function hides({ options }: Context, ...names: string[]): boolean {
  return names.some((name) => options.actual.hide?.includes(name));
}

/** An author's text, in the reader's language and with the variant's values. */
export function authored({ givens: { instance }, sheet }: Context, text: Text): string {
  return fillText(text, instance.problem, instance.parameters, sheet.locale);
}

/** Where an author's place is: a position, or a point's name. */
export function locate(
  place: string | readonly number[],
  points: ReadonlyMap<string, Vector> | undefined,
  path: Path,
): Vector3 {
  if (typeof place !== 'string') return vector3(place);
  const point = points?.get(place);
  if (point) return { x: point.x, y: point.y, z: 0 };
  const suggestion = suggest(place, points?.keys() ?? []);
  throw new Refusal(message('figure.noPoint', { name: place, suggestion }), ['figure', ...path]);
}

type Solved = NonNullable<Instance['solution']>;

/** The solved model and its neighbours, which are all of one type. */
export function solutionsLike<T extends Solved>({ givens }: Context, solution: T): Varied<T> {
  return each(givens.instances, (instance) => (instance.solution ?? solution) as T);
}

/** In pixels from the middle of the body. */
const FARTHEST_PLACE = 2000;

/** Refuses a place of the author's that would make the page huge and the body a speck: most often, a slip of units. */
export function checkReach({ view }: Drawing, place: Position, path: Path): void {
  if (!(norm(view.at(place)) <= FARTHEST_PLACE)) throw new Refusal(message('figure.tooFar'), ['figure', ...path]);
}
