import { attempt, Refusal } from '../../src/engine/messages/refusal.js';
import { instantiate } from '../../src/engine/problems/variants/instance.js';
import { problemWith, refusalOf, variantAt } from './problems.js';

/** A problem about a model that asks for these results, each in working units. */
export function problemAbout(model, results = ['centroid.x'], more = {}) {
  const answers = Object.fromEntries(results.map((value) => [value.replaceAll('.', '_'), { value }]));
  const problem = (unitless) => problemWith({ model, answers: unitless, ...more });
  const { model: compiled } = problem({ one: { value: 1 } }).onlyForm;
  for (const answer of Object.values(answers))
    Object.assign(answer, unitOf(compiled.resultType(answer.value), more.units));
  return problem(results.length > 0 ? answers : { one: { value: 1 } });
}

function unitOf({ dimension, isAngle }, { length = 'm' } = {}) {
  if (isAngle) return { unit: 'deg' };
  const factors = [dimension.mass ? 'kg' : '', dimension.length ? `${length}^${dimension.length}` : ''].filter(Boolean);
  return factors.length > 0 ? { unit: factors.join('*') } : {};
}

export const solve = (model, more) => instantiate(problemAbout(model, [], more), {}).solution;

export const area = (parts, more) => ({ type: 'area', parts, ...more });
export const line = (parts, more) => ({ type: 'line', parts, ...more });
export const solid = (parts, more) => ({ type: 'solid', parts, ...more });

export const rectangle = (x, y, width, height, more) => ({
  shape: 'rectangle',
  corner: [x, y],
  width,
  height,
  ...more,
});
export const circle = (x, y, radius) => ({ shape: 'circle', center: [x, y], radius });
export const polygon = (...vertices) => ({ shape: 'polygon', vertices });
export const region = (x, f, g) => ({ shape: 'region', x, between: [f, g] });
export const hole = (part) => ({ ...part, hole: true });

export function sector(x, y, radius, from, to) {
  return { shape: 'sector', center: [x, y], radius, from: `${from} deg`, to: `${to} deg` };
}

/** Each result must be within `tolerance` of its expected value, relatively: so a zero must be exact. */
export function expectResults(model, expected, tolerance = 1e-9) {
  const solution = solve(model);
  const found = Object.entries(expected).map(([name, value]) => {
    const actual = solution.get(name);
    return [name, Math.abs(actual - value) <= tolerance * Math.abs(value) ? value : actual];
  });
  expect(Object.fromEntries(found)).toEqual(expected);
}

/** The message with which a model, or a result of it, is refused. */
export const whyRefused = (model, result = 'centroid.x') => refusalOf(() => variantAt(problemAbout(model, [result])));

/** Every result that a model has a value for. */
export function answerableResults(model) {
  const solution = solve(model);
  return [...solution.results.keys()].filter((name) => !(attempt(() => solution.get(name)) instanceof Refusal));
}
