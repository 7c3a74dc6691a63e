import { message } from '../../../messages/message.js';
import { Refusal, type Path } from '../../../messages/refusal.js';
import type { Names } from './names.js';

export interface MemberEnds {
  readonly name: string;
  readonly from: string;
  readonly to: string;
}

/** Reads `A-B`, and refuses two members that results could not tell apart. */
export function readMembers(written: readonly string[], names: Names): MemberEnds[] {
  const taken = new Map<string, MemberEnds>();
  return written.map((text, index) => {
    const path = ['members', index];
    const member = readMember(text, names, path);
    for (const name of spellingsOf(member)) {
      const other = taken.get(name);
      if (other && other !== member) throw new Refusal(message(...clash(member, other, name)), path);
      taken.set(name, member);
    }
    return member;
  });
}

export function spellingsOf({ from, to }: MemberEnds): string[] {
  return [from + to, to + from];
}

function readMember(text: string, names: Names, path: Path): MemberEnds {
  const [from, to, ...rest] = text.split(/[\p{Pd}−]/u).map((end) => end.trim());
  if (!from || !to || rest.length > 0) throw new Refusal(message('structure.memberForm', { text }), path);
  names.require(['point'], from, path);
  names.require(['point'], to, path);
  if (from === to) throw new Refusal(message('structure.memberLoop', { text }), path);
  return { name: from + to, from, to };
}

function clash(member: MemberEnds, other: MemberEnds, name: string): Parameters<typeof message> {
  const [first = '', second = ''] = [other, member].map(({ from, to }) => `${from}-${to}`);
  const sameEnds = [member.from, member.to].every((end) => end === other.from || end === other.to);
  return sameEnds ? ['structure.memberTwice', { first }] : ['structure.memberAmbiguous', { first, second, name }];
}
