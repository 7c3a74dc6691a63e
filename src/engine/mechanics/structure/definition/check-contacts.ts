import { message } from '../../../messages/message.js';
import { Refusal } from '../../../messages/refusal.js';
import type { Names } from './names.js';
import type { StructureTree } from './schema.js';

export function checkContacts({ contacts = {} }: StructureTree, names: Names): void {
  for (const [name, { on, against, at }] of Object.entries(contacts)) {
    const path = ['contacts', name];
    names.require(['body', 'point'], on, [...path, 'on']);
    if (against !== undefined) names.require(['body', 'point'], against, [...path, 'against']);
    if (against === on) throw new Refusal(message('structure.contactWithItself', { name, on }), [...path, 'against']);
    for (const point of [at ?? []].flat()) names.require(['point'], point, [...path, 'at']);
    const hasBarePoint = [on, against].some((side) => side !== undefined && names.side(side).kind === 'point');
    if (at === undefined && !hasBarePoint) throw new Refusal(message('structure.contactNeedsAt', { name, on }), path);
  }
}
