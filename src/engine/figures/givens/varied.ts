/**
 * Something in a figure, three times over. Numbers alone cannot say whether a length is the parameter `b` or only
 * happens to equal it, nor whether it would give away an unknown; how it changes does.
 */
export interface Varied<T> {
  /** As it is drawn. */
  readonly actual: T;
  /** With every parameter, and the unknown, changed a little, each by a different share. */
  readonly nudged: T;
  /** With only the unknown changed: a `search` name, or a parameter that is itself asked for. */
  readonly moved: T;
}

export type Reading = keyof Varied<unknown>;

export function varied<T>(read: (reading: Reading) => T): Varied<T> {
  return { actual: read('actual'), nudged: read('nudged'), moved: read('moved') };
}

export function each<T, U>(source: Varied<T>, read: (value: T) => U): Varied<U> {
  const actual = read(source.actual);
  const again = (other: T): U => (other === source.actual ? actual : read(other));
  return { actual, nudged: again(source.nudged), moved: again(source.moved) };
}

export function constant<T>(value: T): Varied<T> {
  return { actual: value, nudged: value, moved: value };
}

/** The items of a list, each with its counterparts. */
export function itemsOf<T>(lists: Varied<readonly T[]>): Varied<T>[] {
  const { length } = lists.actual;
  return lists.actual.map((item, index) =>
    each(lists, (list) => (list.length === length ? (list[index] ?? item) : item)),
  );
}

/** Narrows all three by a test of the actual one: counterparts are always of one kind. */
export function isOf<T, U extends T>(item: Varied<T>, test: (value: T) => value is U): item is Varied<U> {
  return test(item.actual);
}

export function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-8 * Math.max(Math.abs(a), Math.abs(b));
}

export function areSame(a: Varied<number>, b: Varied<number>): boolean {
  return isClose(a.actual, b.actual) && isClose(a.nudged, b.nudged) && isClose(a.moved, b.moved);
}
