import type { Action, Part } from '../../../mechanics/structure/equilibrium/free-bodies.js';
import type { Member } from '../../../mechanics/structure/layout/types.js';
import type { FreeBody, Scene } from './scene.js';

/** Three as a rule, and four in a K truss. */
const MOST_CUT = 4;
const MOST_TRIES = 400;

type Joins = (cause: Action['cause']) => boolean;
type Reached = Map<Part, { from: Part; by: Action } | undefined>;

function framework(cut: readonly Member[]): Joins {
  return (cause) => cause.kind === 'pin' || (cause.kind === 'member' && !cut.includes(cause.member));
}

/** The parts that are joined to `start`, each with the action by which it was reached. */
function reachFrom(start: Part, joins: Joins, goal?: Part): Reached {
  const reached: Reached = new Map([[start, undefined]]);
  for (const from of reached.keys()) {
    if (goal && reached.has(goal)) break;
    for (const action of from.actions) {
      const { cause, by } = action;
      if (by && joins(cause) && !reached.has(by)) reached.set(by, { from, by: action });
    }
  }
  return reached;
}

/** Each framework of several pieces, as one free body. */
export function wholesOf(scene: Scene): FreeBody[] {
  const seen = new Set<Part>();
  return scene.pieces.flatMap(({ parts: own }) => {
    const [start] = own;
    if (!start || seen.has(start)) return [];
    const parts = [...reachFrom(start, framework([])).keys()];
    parts.forEach((part) => seen.add(part));
    return parts.length > own.length ? [scene.isolate('whole', parts)] : [];
  });
}

/** Whatever rests on each contact, such as a stack of blocks, as one free body. */
export function stacksOf(scene: Scene): FreeBody[] {
  const { bodies } = scene.premises.state.system;
  return scene.layout.contacts.flatMap((contact) => {
    const start = bodies.side(contact.on);
    const rests: Joins = (cause) => framework([])(cause) || (cause.kind === 'normal' && cause.contact !== contact);
    const parts = [...reachFrom(start, rests).keys()];
    return parts.length > reachFrom(start, framework([])).size ? [scene.isolate('stack', parts)] : [];
  });
}

/** The free bodies on either side of each short cut through a member, the simplest first. */
export function sectionsThrough(scene: Scene, members: readonly Member[]): FreeBody[] {
  const { bodies } = scene.premises.state.system;
  const sections = members.flatMap((member) => {
    const ends = [bodies.pin(member.from), bodies.pin(member.to)] as const;
    const all = cutsThrough(member, ends).flatMap((cut) => {
      const sides = ends.map((end) => [...reachFrom(end, framework(cut)).keys()]);
      if (sides.some((side) => side.length < 2)) return [];
      const crossing = cut.filter(
        ({ from, to }) => sides[0]?.includes(bodies.pin(from)) !== sides[0]?.includes(bodies.pin(to)),
      );
      return sides.map((side) => scene.isolate('section', side, crossing));
    });
    const usual = all.filter(({ cut = [] }) => cut.length < MOST_CUT);
    return usual.length > 0 ? usual : all;
  });
  const missed = ({ cut = [] }: FreeBody): number =>
    cut.length + members.filter((member) => !cut.includes(member)).length;
  return sections.sort((a, b) => missed(a) - missed(b) || a.arrows.length - b.arrows.length);
}

/** A cut must take some member from every path between the ends, so each branch tries those of the shortest. */
function cutsThrough(member: Member, [start, goal]: readonly [Part, Part]): Member[][] {
  const cuts: Member[][] = [];
  const tries = new Map([[member.name, [member]]]);
  for (const cut of tries.values()) {
    const reached = reachFrom(start, framework(cut), goal);
    if (!reached.has(goal)) cuts.push(cut);
    if (cut.length === MOST_CUT || tries.size > MOST_TRIES) continue;
    for (let step = reached.get(goal); step; step = reached.get(step.from)) {
      if (step.by.cause.kind !== 'member') continue;
      const longer = [...cut, step.by.cause.member];
      tries.set(String(longer.map(({ name }) => name).sort()), longer);
    }
  }
  return cuts;
}
