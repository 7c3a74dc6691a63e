import type { Bounds, Vector } from '../../mechanics/numerics/plane.js';

const CELL = 24;

/** Whatever is far off the page shares the outermost cells. */
const cellOf = (position: number): number => Math.max(-99, Math.min(99, Math.floor(position / CELL)));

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
    return this.cells.get(cellOf(point.x) * 256 + cellOf(point.y)) ?? [];
  }

  near(bounds: Bounds): T[] {
    const found = new Set<T>();
    for (const key of cellsOf(bounds)) for (const item of this.cells.get(key) ?? []) found.add(item);
    return [...found];
  }
}

function cellsOf({ min, max }: Bounds): number[] {
  const keys: number[] = [];
  for (let x = cellOf(min.x); x <= cellOf(max.x); x++)
    for (let y = cellOf(min.y); y <= cellOf(max.y); y++) keys.push(x * 256 + y);
  return keys;
}
