import type { Bounds, Vector } from '../../mechanics/numerics/plane.js';

const CELL = 24;
const [EVEN_CELLS, LAST_CELL] = [48, 200];

/** Past an ordinary page the cells widen, so that a long truss is still spread over many and no mark fills millions. */
function cellOf(position: number): number {
  const out = Math.abs(position) / CELL;
  const cell = out <= EVEN_CELLS ? out : EVEN_CELLS * (1 + Math.log(out / EVEN_CELLS));
  return Math.floor(Math.sign(position) * Math.min(LAST_CELL, cell));
}

const keyOf = (x: number, y: number): number => x * (2 * LAST_CELL + 1) + y;

/** Finds things by where they are. */
export class Grid<T> {
  private readonly cells = new Map<number, T[]>();

  add(item: T, bounds: Bounds): void {
    for (const key of cellsOf(bounds)) {
      const cell = this.cells.get(key);
      if (cell) cell.push(item);
      else this.cells.set(key, [item]);
    }
  }

  at(point: Vector): readonly T[] {
    return this.cells.get(keyOf(cellOf(point.x), cellOf(point.y))) ?? [];
  }

  near(bounds: Bounds): T[] {
    const found = new Set<T>();
    for (const key of cellsOf(bounds)) for (const item of this.cells.get(key) ?? []) found.add(item);
    return [...found];
  }
}

function cellsOf({ min, max }: Bounds): number[] {
  const keys: number[] = [];
  const [bottom, top, right] = [cellOf(min.y), cellOf(max.y), cellOf(max.x)];
  for (let x = cellOf(min.x); x <= right; x++) for (let y = bottom; y <= top; y++) keys.push(keyOf(x, y));
  return keys;
}
