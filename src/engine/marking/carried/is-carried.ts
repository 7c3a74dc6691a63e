import { layer } from '../../expressions/scope.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import type { Answer } from '../../problems/problem.js';
import type { Instance } from '../../problems/variants/instance.js';
import type { Reference, ReferenceValue } from '../../problems/variants/variant.js';
import { isFormula, type Given } from '../reading/reading.js';
import { componentsOf, isWithin } from '../tolerance.js';
import { TUTORS } from '../tutors.js';
import { valueFrom } from './formulas.js';
import { theirResults, type Figure } from './working.js';

/** An answer that was read and judged. */
export interface Judged {
  readonly answer: Answer;
  readonly given: Given;
  readonly reference: Reference;
  readonly isRight: boolean;
}

/**
 * Whether a wrong answer is right given the wrong ones before it. The model is solved only if there are such.
 * Verdicts, sets and formulas are never carried: a guess would earn as much.
 */
export function isCarried(judged: Judged, all: readonly Judged[], solve: () => Instance | undefined): boolean {
  const before = all.slice(0, all.indexOf(judged));
  if (before.every(({ isRight }) => isRight)) return false;
  const figures = all.flatMap(figuresOf);
  const earlier = before.flatMap(figuresOf).filter((figure) => figure.isRight || !isTrivial(figure, figures));
  if (earlier.every(({ isRight }) => isRight) || figuresOf(judged).every((figure) => isTrivial(figure, figures)))
    return false;
  const { answer, given } = judged;
  const instance = solve();
  if (!instance || isFormula(given)) return false;
  return carriedValues(answer, earlier, instance).some((value) => isWithin(given, { value, scale: 0 }, answer));
}

function figuresOf({ answer, given, reference, isRight }: Judged): Figure[] {
  const [values, rights] = [isFormula(given) ? [] : componentsOf(given), componentsOf(reference.value)];
  return values.map((value, index) => {
    const right = rights[index] ?? NaN;
    const formula = answer.formulas[index] ?? answer.formulas[0];
    return {
      answer,
      formula,
      given: value,
      right,
      isRight: isRight || isWithin(value, { value: right, scale: 0 }, answer),
    };
  });
}

/** What someone types who has done no work: zero, one, or the same number for answers that differ. */
function isTrivial({ given, right, isRight }: Figure, all: readonly Figure[]): boolean {
  const size = Math.abs(given);
  const isUnlike = (other: Figure): boolean => Math.abs(Math.abs(other.right / right) - 1) > 0.01;
  const isRepeated = all.some((other) => !other.isRight && Math.abs(other.given) === size && isUnlike(other));
  return size === 0 || size === 1 || (!isRight && isRepeated);
}

const MOST_ROUTES = 32;

/** What the answer comes to by each route from the student's figures. */
function carriedValues(answer: Answer, earlier: readonly Figure[], instance: Instance): ReferenceValue[] {
  const wrong = earlier.filter(({ isRight }) => !isRight);
  // With none of their values, a bare result is only the reference again, and finding that may take a whole search.
  const isBareResult = answer.formulas.every(({ source }) => instance.form.asked.has(source));
  const isRestated = wrong.some(({ formula }) => answer.formulas.some(({ source }) => source === formula.source));
  const matters = ({ size }: ReadonlyMap<string, number>): boolean => size > 0 || !isBareResult || isRestated;
  const values = attempt(() =>
    routesTo(answer, earlier, instance)
      .filter(matters)
      .map((route) => {
        const results = layer(route, instance.results);
        return answer.formulas.map((formula) => valueFrom(wrong, formula, results, instance.problem) / answer.unitSize);
      }),
  );
  if (values instanceof Refusal) return [];
  return values
    .filter((one) => one.every(Number.isFinite))
    .map((one) => (answer.kind === 'vector' ? one : (one[0] ?? NaN)));
}

/** Each choice of values for the results that an answer names. A result that is left out has its true value. */
function routesTo(answer: Answer, earlier: readonly Figure[], instance: Instance): ReadonlyMap<string, number>[] {
  const { solution, form } = instance;
  const theirs = theirResults(earlier, instance);
  const carrier = solution && theirs.wrong.size > 0 ? TUTORS[solution.type]?.carrier : undefined;
  let routes: ReadonlyMap<string, number>[] = [new Map()];
  if (!solution || !carrier) return routes;
  for (const name of new Set(answer.formulas.flatMap(({ names }) => [...names].filter((one) => form.asked.has(one))))) {
    const own = theirs.wrong.get(name);
    const values = own === undefined ? attempt(() => [...carrier.carry(solution, name, theirs)]) : [own];
    if (values instanceof Refusal) continue;
    const longer = routes.flatMap((route) => values.map((value) => new Map([...route, [name, value]])));
    routes = [...longer, ...routes].slice(0, MOST_ROUTES);
  }
  return routes;
}
