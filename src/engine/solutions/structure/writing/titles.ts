import type { Part } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import type { Layout, Side } from '../../../mechanics/structure/layout/types.js';
import { message, type Message } from '../../../messages/message.js';
import type { FreeBody } from '../method/scene.js';
import { pullOnEnd } from '../method/sums.js';

const isBlock = ({ kind, actions }: Part): boolean =>
  kind === 'body' || actions.some(({ cause }) => cause.kind === 'normal');

/** The figure has no need to name the only thing that rests on anything. */
const isLoneBlock = ({ contacts }: Layout): boolean =>
  contacts.every(({ on, against }) => !against && on.name === contacts[0]?.on.name);

/** A body or block, as a sentence speaks of it. */
export function nameOf({ kind, name }: Part | Side, layout: Layout): Message | string {
  if (kind === 'body') return message('statics.quoted', { name });
  return isLoneBlock(layout) ? message('statics.theBlock') : name;
}

/** A moving block or a boom with its pulleys is all of a piece, but is not the whole structure. */
function titleOfWhole({ parts, arrows }: FreeBody): Message {
  const [body, ...others] = parts.filter(({ kind }) => kind === 'body');
  const hasMembers = parts.some(({ actions }) => actions.some(({ cause }) => cause.kind === 'member'));
  const hasPulleys =
    parts.some(({ kind }) => kind === 'pulley') && arrows.some(({ cause }) => cause.kind === 'tension');
  const isOneBody = body && others.length === 0 && !hasMembers && hasPulleys;
  return isOneBody ? message('statics.withPulleys', { name: body.name }) : message('statics.whole');
}

export function titleOf(body: FreeBody, layout: Layout): Message {
  const { kind, parts, cut = [], arrows } = body;
  const [first] = parts;
  if (kind === 'whole' || !first) return titleOfWhole(body);
  if (kind === 'stack')
    return message('statics.stack', { names: parts.filter(isBlock).map((part) => nameOf(part, layout)) });
  if (kind === 'section') return message('statics.section', { members: cut.map(({ name }) => name) });
  const has = (cause: string): boolean => arrows.some((arrow) => arrow.cause.kind === cause);
  if (first.kind === 'body') return message('statics.body', { name: first.name });
  const name = parts.at(-1)?.name ?? first.name;
  if (parts.some((part) => part.kind === 'pin' && isBlock(part)))
    return message(isLoneBlock(layout) ? 'statics.loneBlock' : 'statics.block', { name });
  if (has('member')) return message('statics.joint', { name });
  const [axle = name] = first.actions.flatMap(({ cause }) => (cause.kind === 'pin' ? [cause.pin.name] : []));
  if (first.kind === 'pulley') return message('statics.pulley', { name: axle });
  return message(pullOnEnd(body) ? 'statics.cableEnd' : 'statics.point', { name });
}
