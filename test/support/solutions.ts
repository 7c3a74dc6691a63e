import { evaluate, leeway, printed, shown } from '../../src/engine/solutions/arithmetic.js';
import { stepHtml } from '../../src/engine/solutions/html/blocks.js';
import { workOut } from '../../src/engine/solutions/work-out.js';
import { referencesOf } from '../../src/engine/problems/variants/references.js';
import { sizeOf } from '../../src/engine/quantities/working-units.js';

export const blocksOf = (steps, kind) => steps.flatMap(({ blocks }) => blocks).filter((block) => block.kind === kind);

const near = (a, b, tolerance) => Math.abs(a - b) <= tolerance;

/** The arithmetic must be right, and so must what a student gets by keying in its printed numbers. */
function arithmeticFaults(label, arithmetic, value) {
  const allowed = leeway(arithmetic, value);
  const [exact, keyed] = [evaluate(arithmetic), evaluate(printed(arithmetic, value))];
  const isRight = near(exact, value, allowed / 100 + 1e-15) && near(keyed, shown(value), 2.1 * allowed + 1e-15);
  return isRight ? [] : [`${label}: the arithmetic gives ${exact}, and ${keyed} as printed, but ${value} is shown`];
}

function equationFaults({ symbol, arithmetic, value, unit, converted, result }, { problem, solution }) {
  const working = value * sizeOf(unit, problem.units);
  const agrees = (other) => near(other, working, 1e-7 * Math.abs(working));
  return [
    ...(Number.isFinite(value) ? [] : [`${symbol} is ${value}`]),
    ...(arithmetic ? arithmeticFaults(symbol, arithmetic, working) : []),
    ...(converted && !agrees(converted.value * sizeOf(converted.unit, problem.units))
      ? [`${symbol} converts wrongly`]
      : []),
    ...(result && !agrees(solution.get(result))
      ? [`${symbol} is ${working}, but ${result} is ${solution.get(result)}`]
      : []),
  ];
}

function tableFaults({ rows, totals = [] }) {
  return totals.flatMap((total, column) => {
    if (typeof total !== 'number') return [];
    const cells = rows.map((row) => row[column] ?? 0);
    const sum = cells.reduce((a, b) => a + b, 0);
    return near(sum, total, 1e-7 * Math.max(...cells.map(Math.abs)))
      ? []
      : [`column ${column} sums to ${sum}, not ${total}`];
  });
}

/** Every numeric result that the answers name must be found by some step, and every answer must be reached. */
function reachFaults(equations, instance) {
  const references = referencesOf(instance);
  const unfound = [...instance.form.asked].filter(
    (name) => typeof instance.solution.get(name) === 'number' && !equations.some(({ result }) => result === name),
  );
  const unreached = Object.entries(references).filter(([name, { value }]) => {
    const last = equations.find(({ answer }) => answer === name);
    return typeof value === 'number' && (last?.converted ?? last)?.value !== value;
  });
  return [...unfound.map((name) => `no step finds ${name}`), ...unreached.map(([name]) => `no step reaches ${name}`)];
}

/** Everything that is wrong with an instance's worked solution: an empty list for a sound one. */
export function solutionFaults(instance, locale = 'en') {
  const steps = workOut(instance, locale);
  const equations = blocksOf(steps, 'equation');
  const html = steps.map((step) => stepHtml(step, locale)).join('');
  return [
    ...equations.flatMap((equation) => equationFaults(equation, instance)),
    ...blocksOf(steps, 'balance').flatMap(({ label, left }) => arithmeticFaults(label, left, 0)),
    ...blocksOf(steps, 'table').flatMap(tableFaults),
    ...reachFaults(equations, instance),
    ...(html.match(/<code class="math-error".*?<\/code>|NaN|undefined|Infinity/g) ?? []),
  ];
}
