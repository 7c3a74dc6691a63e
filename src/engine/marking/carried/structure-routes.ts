import { NOISE } from '../../mechanics/numerics/sums.js';
import type { Group, Groups } from './structure-groups.js';

/** By the index of each variable, how far a student's value is from the right one. */
export type Errors = ReadonlyMap<number, number>;

type Rows = Group['rows'];

/** The equations that are left when the variable in a column is eliminated. */
function without(rows: Rows, column: number): Rows {
  let pivot: Rows[number] | undefined;
  for (const row of rows) if (Math.abs(row[column] ?? 0) > Math.abs(pivot?.[column] ?? NOISE)) pivot = row;
  if (!pivot) return rows;
  const left = [];
  for (const row of rows) {
    if (row === pivot) continue;
    const factor = (row[column] ?? 0) / (pivot[column] ?? 1);
    left.push(
      factor === 0 ? row : row.map((entry, index) => (index === column ? 0 : entry - factor * (pivot[index] ?? 0))),
    );
  }
  return left;
}

/** The error in the variable of one column by each equation that holds it. Variables with no error count as right. */
function solveFor(target: number, rows: Rows, variables: readonly number[], errors: Errors): number[] {
  const found = [];
  for (const row of rows) {
    const own = row[target] ?? 0;
    if (Math.abs(own) <= NOISE) continue;
    let rest = 0;
    variables.forEach((variable, column) => {
      if (column !== target) rest += (row[column] ?? 0) * (errors.get(variable) ?? 0);
    });
    found.push(-rest / own);
  }
  return found;
}

function columnsWhere(variables: readonly number[], test: (variable: number) => boolean): number[] {
  const columns = [];
  for (let column = 0; column < variables.length; column++) if (test(variables[column] ?? 0)) columns.push(column);
  return columns;
}

/**
 * Works outwards from one wrong value, as in the method of joints, through each group that has few enough unknowns.
 * It stops once it has every variable that is `needed`.
 */
export function spreadFrom(source: number, stated: Errors, groups: Groups, needed: readonly number[]): Errors {
  const errors = new Map(stated);
  const reached = [source];
  for (const variable of reached) {
    if (needed.every((each) => errors.has(each))) break;
    for (const { rows, variables } of groups.holding(variable)) {
      const open = columnsWhere(variables, (other) => !errors.has(other));
      const found = open.map((target) => {
        const left = open.reduce((kept, column) => (column === target ? kept : without(kept, column)), rows);
        return solveFor(target, left, variables, errors)[0];
      });
      found.forEach((error, index) => {
        const target = variables[open[index] ?? 0];
        if (error === undefined || target === undefined) return;
        errors.set(target, error);
        reached.push(target);
      });
    }
  }
  return errors;
}

/** The error in `target` by each single equation of a group that holds it, with up to two other unknowns eliminated. */
export function lastSteps(target: number, errors: Errors, wrong: Errors, groups: Groups): number[] {
  return groups.holding(target).flatMap(({ rows, variables }) => {
    if (!variables.some((variable) => variable !== target && errors.get(variable))) return [];
    // A wrong force may drop out too, as N does along a slope once it has given the friction.
    const others = [false, true].flatMap((isWrong) =>
      columnsWhere(variables, (variable) => variable !== target && wrong.has(variable) === isWrong),
    );
    const left = [...rows.slice(0, 2)];
    others.forEach((one, index) => {
      const reduced = without(rows, one);
      if (rows.length === 2) left.push(...reduced);
      else for (const two of others.slice(index + 1)) left.push(...without(reduced, two));
    });
    return solveFor(variables.indexOf(target), left, variables, errors);
  });
}
