import { message } from '../../../messages/message.js';
import { Refusal, type Path } from '../../../messages/refusal.js';
import { suggest } from '../../../messages/suggest.js';
import type { Side } from '../layout/types.js';
import type { StructureTree } from './schema.js';

export type NameKind = 'point' | 'body' | 'pulley';

/** The points, bodies and pulleys that a file defines. One name may be a point's and a body's or pulley's too. */
export class Names {
  private readonly known: Record<NameKind, ReadonlySet<string>>;

  constructor({ points, bodies = {}, pulleys = {} }: StructureTree) {
    const keys = (items: object): Set<string> => new Set(Object.keys(items));
    this.known = { point: keys(points), body: keys(bodies), pulley: keys(pulleys) };
  }

  is(kind: NameKind, name: string): boolean {
    return this.known[kind].has(name);
  }

  /** Refuses a name that is none of `kinds`. */
  require(kinds: readonly NameKind[], name: string, path: Path): void {
    if (kinds.some((kind) => this.is(kind, name))) return;
    const wanted = { or: kinds };
    const suggestion = suggest(name, new Set(kinds.flatMap((kind) => [...this.known[kind]])));
    const found = (['point', 'body', 'pulley'] as const).find((kind) => this.is(kind, name));
    const reason = found
      ? message('structure.wrongKind', { name, found, wanted, suggestion })
      : message('structure.unknownName', { name, wanted, suggestion });
    throw new Refusal(reason, path);
  }

  /** A body, where a point has the same name. */
  side(name: string): Side {
    return { kind: this.is('body', name) ? 'body' : 'point', name };
  }

  /** Where a pulley shares its name with a point, a cable ends at the point but passes over the pulley. */
  meansPulley(name: string, isEnd: boolean): boolean {
    return this.is('pulley', name) && !(isEnd && this.is('point', name));
  }
}

/** For names that the definition has checked already. */
export function lookUp<Key, Item>(items: ReadonlyMap<Key, Item>, key: Key): Item {
  const item = items.get(key);
  if (item === undefined) throw new Error(`${String(key)} was not checked`);
  return item;
}

export function firstRepeat(names: readonly string[]): number {
  return names.findIndex((name, index) => names.indexOf(name) < index);
}
