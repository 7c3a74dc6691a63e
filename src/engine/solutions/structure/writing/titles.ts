import type { Part } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import { message, type Message } from '../../../messages/message.js';
import type { FreeBody } from '../method/scene.js';
import { pullOnEnd } from '../method/sums.js';

const isBlock = ({ kind, actions }: Part): boolean =>
  kind === 'body' || actions.some(({ cause }) => cause.kind === 'normal');

export function titleOf(body: FreeBody): Message {
  const { kind, parts, cut = [], arrows } = body;
  const [first] = parts;
  if (kind === 'whole' || !first) return message('statics.whole');
  if (kind === 'stack') return message('statics.stack', { names: parts.filter(isBlock).map(({ name }) => name) });
  if (kind === 'section') return message('statics.section', { members: cut.map(({ name }) => name) });
  const has = (cause: string): boolean => arrows.some((arrow) => arrow.cause.kind === cause);
  if (first.kind === 'body') return message('statics.body', { name: first.name });
  const name = parts.at(-1)?.name ?? first.name;
  if (parts.some((part) => part.kind === 'pin' && isBlock(part))) return message('statics.block', { name });
  if (has('member')) return message('statics.joint', { name });
  if (first.kind === 'pulley') {
    return parts.length > 1 ? message('statics.pulleyAt', { name }) : message('statics.pulley', { name });
  }
  return message(pullOnEnd(body) ? 'statics.cableEnd' : 'statics.point', { name });
}
