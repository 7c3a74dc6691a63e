import { message } from '../../../messages/message.js';
import { Refusal, type Path } from '../../../messages/refusal.js';
import type { Names } from './names.js';
import type { LoadTree, StructureTree } from './schema.js';

type LoadKey = keyof LoadTree;

/** Each kind of load, by the key that gives its size. */
const LOAD_FORMS = {
  force: { needs: ['at'], allows: [] },
  magnitude: { needs: ['at', 'direction'], allows: [] },
  weight: { needs: ['at'], allows: [] },
  couple: { needs: ['on'], allows: [] },
  intensity: { needs: ['on', 'from', 'to'], allows: ['direction', 'projected'] },
} satisfies Partial<Record<LoadKey, { needs: LoadKey[]; allows: LoadKey[] }>>;

export const SIZE_KEYS = Object.keys(LOAD_FORMS) as (keyof typeof LOAD_FORMS)[];

export function checkLoads({ loads = [], pulleys = {} }: StructureTree, names: Names): void {
  loads.forEach((load, index) => {
    const path = ['loads', index];
    checkForm(load, path);
    for (const key of ['at', 'from', 'to'] as const) {
      if (load[key] !== undefined) names.require(['point'], load[key], [...path, key]);
    }
    if (load.on === undefined) return;
    const place = [...path, 'on'];
    if (load.intensity && !names.is('body', load.on) && /\p{Pd}/u.test(load.on)) {
      throw new Refusal(message('structure.loadOnMember', { name: load.on }), place);
    }
    names.require(load.couple ? ['body', 'pulley'] : ['body'], load.on, place);
    const drum = names.is('body', load.on) ? undefined : pulleys[load.on];
    if (drum?.friction && drum.fixedTo === undefined) {
      throw new Refusal(message('structure.coupleOnFixedDrum', { name: load.on }), place);
    }
  });
}

function checkForm(load: LoadTree, path: Path): void {
  const size = SIZE_KEYS.find((key) => load[key] !== undefined);
  if (!size) throw new Refusal(message('structure.loadSize', { keys: { or: SIZE_KEYS } }), path);
  const { needs, allows } = LOAD_FORMS[size];
  const fitting = new Set<string>([size, ...needs, ...allows]);
  const stray = Object.keys(load).find((key) => !fitting.has(key));
  if (stray) {
    const keys = [...needs, ...allows];
    throw new Refusal(message('structure.loadStray', { size, key: stray, keys }), [...path, stray]);
  }
  const missing = needs.filter((key) => load[key] === undefined);
  if (missing.length > 0) throw new Refusal(message('structure.loadMissing', { size, missing }), path);
}
