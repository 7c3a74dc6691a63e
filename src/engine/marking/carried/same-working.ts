import { childrenOf, namesIn, type Expression } from '../../expressions/syntax.js';

/** A factor of a product or a term of a sum, with −1 if it divides or is subtracted. */
type Operand = readonly [node: Expression, side: number];

/** An operation and its inverse. */
export type Chain = readonly ['*', '/'] | readonly ['+', '-'];

export function isSameWorking(a: Expression, b: Expression): boolean {
  if (a.kind !== b.kind || headOf(a) !== headOf(b)) return false;
  const [own, others] = [childrenOf(a), childrenOf(b)];
  return own.length === others.length && own.every((child, index) => isSameWorking(child, others[index] ?? child));
}

function headOf(node: Expression): string | number {
  if (node.kind === 'number') return node.value * (node.unit?.factor ?? 1);
  if (node.kind === 'word') return node.value;
  return 'name' in node ? node.name : 'operator' in node ? node.operator : '';
}

function operandsOf(node: Expression, chain: Chain, side = 1): Operand[] {
  if (node.kind !== 'binary' || !chain.some((operator) => operator === node.operator)) return [[node, side]];
  const rightSide = node.operator === chain[0] ? side : -side;
  return [...operandsOf(node.left, chain, side), ...operandsOf(node.right, chain, rightSide)];
}

/**
 * Finds a product among the factors of a longer one, or a sum among the terms of one, in any order: `W * cos(t)` in
 * `mu * W * cos(t)`. Gives 1, −1 if it divides or is subtracted there, and nothing if it is not there.
 */
export function sideWithin(whole: Expression, part: Expression, chain: Chain): number | undefined {
  const wanted = operandsOf(part, chain);
  // `b / 2` is too little working to be recognised in `b * h / 2`.
  if (wanted.filter(([node]) => namesIn(node).size > 0).length < 2) return undefined;
  return [1, -1].find((way) => {
    const left = operandsOf(whole, chain);
    return wanted.every(([node, side]) => {
      const index = left.findIndex(([other, its]) => its === way * side && isSameWorking(node, other));
      return index >= 0 && left.splice(index, 1).length > 0;
    });
  });
}
