import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import type { Names } from './names.js';
import type { StructureTree } from './schema.js';

/** The points' names, with each after the one that it is measured from. */
export function orderPoints({ points }: StructureTree, names: Names): string[] {
  const ordered = new Set<string>();
  const place = (name: string, waiting: readonly string[]): void => {
    const point = points[name];
    if (ordered.has(name) || !point) return;
    if ('from' in point) {
      const path = ['points', name, 'from'];
      const chain = [...waiting, name];
      names.require(['point'], point.from, path);
      if (chain.includes(point.from)) {
        throw new Refusal(message('structure.pointCycle', { points: chain.slice(chain.indexOf(point.from)) }), path);
      }
      place(point.from, chain);
    }
    ordered.add(name);
  };
  for (const name of Object.keys(points)) place(name, []);
  return [...ordered];
}
