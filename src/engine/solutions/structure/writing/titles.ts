import type { Part } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import { message, type Message } from '../../../messages/message.js';
import type { FreeBody } from '../method/scene.js';

const isBlock = ({ kind, actions }: Part): boolean =>
  kind === 'body' || actions.some(({ cause }) => cause.kind === 'normal');

export function titleOf({ kind, parts, cut = [], arrows }: FreeBody): Message {
  const [first] = parts;
  if (kind === 'whole' || !first) return message('statics.whole');
  if (kind === 'stack') return message('statics.stack', { names: parts.filter(isBlock).map(({ name }) => name) });
  if (kind === 'section') return message('statics.section', { members: cut.map(({ name }) => name) });
  const { name } = first;
  if (first.kind !== 'pin') return message(`statics.${first.kind}`, { name });
  const has = (cause: string): boolean => arrows.some((arrow) => arrow.cause.kind === cause);
  return message(has('normal') ? 'statics.block' : has('member') ? 'statics.joint' : 'statics.point', { name });
}
