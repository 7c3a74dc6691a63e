import { instanceAt, problemWith } from './problems.js';

function kindOf(result) {
  if (/equilibrium$|\.mode$/.test(result)) return 'choice';
  return result.endsWith('zeroForceMembers') ? 'set' : 'number';
}

/** A problem that asks for these results, as a0, a1 and so on, of a model given as YAML's flow keys or as an object. */
export function structureProblem(model, results = ['equilibrium']) {
  const keys = typeof model === 'string' ? model : JSON.stringify(model).slice(1, -1);
  const answers = results.map((value, index) => [`a${index}`, { value, kind: kindOf(value) }]);
  const indented = keys.replaceAll('\n', '\n ');
  return problemWith(
    `model: { type: structure, ${indented} }\nanswers: ${JSON.stringify(Object.fromEntries(answers))}`,
  );
}

/** The solved model, whether or not it would be a fair draw. */
export const solveStructure = (model) => structureProblem(model).onlyForm.model.solve(new Map());

export const structureInstance = (model, results) => instanceAt(structureProblem(model, results));

/** A simply supported Pratt truss with a unit load at each inner bottom joint. */
export function prattTruss(panels, { width = 1, depth = 1 } = {}) {
  const inner = Array.from({ length: panels - 1 }, (_, index) => index + 1);
  const bottom = [0, ...inner, panels];
  return {
    points: Object.fromEntries([
      ...bottom.map((i) => [`L${i}`, [i * width, 0]]),
      ...inner.map((i) => [`U${i}`, [i * width, depth]]),
    ]),
    members: [
      ...bottom.slice(1).map((i) => `L${i - 1}-L${i}`),
      ...inner.map((i) => `L${i}-U${i}`),
      ...inner.slice(1).flatMap((i) => [`U${i - 1}-U${i}`, i <= panels / 2 ? `U${i - 1}-L${i}` : `L${i - 1}-U${i}`]),
      'L0-U1',
      `U${panels - 1}-L${panels}`,
    ],
    supports: { L0: 'pin', [`L${panels}`]: 'roller' },
    loads: inner.map((i) => ({ at: `L${i}`, weight: 1 })),
  };
}
