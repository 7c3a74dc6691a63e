import { distance, dot, times, type Vector } from '../../mechanics/numerics/plane.js';
import type { Action } from '../../mechanics/structure/equilibrium/free-bodies.js';
import type { Cable, Contact, Point, Side } from '../../mechanics/structure/layout/types.js';
import type { Force } from '../annotations/forces.js';
import { barMarks } from '../page/bars.js';
import { between, clamp, least, leftOf, meanOf, opposite, step } from '../page/geometry.js';
import { COLOURS, forceInk } from '../page/inks.js';
import { line } from '../page/marks.js';
import { encloses } from '../page/polygons.js';
import { edgeOfBlock, HALF_BEAM, type Block } from '../structure/bodies/blocks.js';
import { MEMBER_WIDTH, type Parts } from '../structure/bodies/parts.js';
import { runsOnPage } from '../structure/cables/cables.js';
import { faceOf } from '../structure/ground/touches.js';
import { ALWAYS, pushingCost, startAt } from '../structure/loads/loads.js';
import { placeOf, type Stage } from '../structure/stage.js';
import type { AppliedForce } from './free-body.js';

export type Cause = Action['cause'];
export type Seat = Pick<Force, 'startOf' | 'pushing'>;

const [PUSHES, PULLS] = [-ALWAYS, ALWAYS];
/** How much of a cut member is left on a section. */
const STUB = 24;
/** Friction is drawn this far off its face, so that both can be seen. */
const OFF_FACE = 6;
/** A block of no given size has no line of action, so a load on it may move aside for other arrows. */
const ASIDE = [0, -20, 20, -34, 34, -54, 54];

/** Decides where on a free body each force's arrow sits, and whether it pushes or pulls there. */
export class Seats {
  /** The ends of runs that have their arrow. Both strands of an ideal pulley act at the same place. */
  private readonly taken = new Set<string>();

  constructor(
    private readonly stage: Stage,
    private readonly parts: Parts,
  ) {}

  of(force: AppliedForce): Seat {
    const { stage } = this;
    const { cause, direction } = force;
    if (cause.kind === 'normal' || cause.kind === 'friction') return this.onFace(force, cause.contact);
    const point = this.pointAt(force.at);
    const startOf = point ? startAt(stage, point.name, placeOf(stage, point)) : this.offPoints(force);
    if (cause.kind === 'tension') return { startOf: this.onRim(force, cause.cable) ?? startOf, pushing: PULLS };
    if (cause.kind === 'member')
      return { startOf: point ? (this.onStub(point, direction) ?? startOf) : startOf, pushing: PULLS };
    if (!point) return { startOf, pushing: -20 };
    const block = stage.blocks.get(point.name);
    if (block) return this.onBlock(block, force.direction, pushingCost(stage, point, direction));
    // An arrow may lie along a bar here, but never along another arrow.
    const pushing = clamp(pushingCost(stage, point, direction), -150, 150);
    const isWeight = cause.kind === 'force' && stage.roles.isCentreOfGravity(point.name) && pushing > 0;
    return { startOf, pushing: isWeight ? PULLS : pushing - (cause.kind === 'force' ? 0 : 10) };
  }

  private pointAt(at: Vector): Point | undefined {
    const points = [...this.parts.points.values()];
    const isLone = points.length === 1 && this.parts.pulleys.length + this.parts.bodies.length === 0;
    return isLone ? points[0] : points.find((point) => distance(point, at) <= 1e-9 * this.stage.layout.extent);
  }

  /** The resultant of a distributed load, which starts at the side of its beam. */
  private offPoints({ at, cause }: AppliedForce): Seat['startOf'] {
    const isOnBar = cause.kind === 'distributed' && this.stage.shapes.get(cause.on)?.kind === 'bars';
    return (outward) => step(this.stage.view.at(at), outward, isOnBar ? HALF_BEAM + 1 : 0);
  }

  /** A normal force pushes on its face, and friction runs along it. */
  private onFace({ at, cause }: AppliedForce, contact: Contact): Seat {
    const { stage, parts } = this;
    const isOwn = ({ kind, name }: Side): boolean =>
      kind === 'point' ? parts.points.has(name) : parts.bodies.some((body) => body.name === name);
    const side = isOwn(contact.on) ? contact.on : (contact.against ?? contact.on);
    const out = side === contact.on ? opposite(contact.normal) : contact.normal;
    const block = side.kind === 'point' ? stage.blocks.get(side.name) : undefined;
    const shape = side.kind === 'body' ? stage.shapes.get(side.name) : undefined;
    const onBody =
      shape?.kind === 'round'
        ? step(shape.center, out, shape.radius)
        : step(stage.view.at(at), out, shape?.kind === 'bars' ? HALF_BEAM : 0);
    const touch = block ? between(...faceOf(block, out)) : onBody;
    if (cause.kind === 'normal') return { startOf: () => step(touch, out, 1.5), pushing: PUSHES };
    return { startOf: (outward) => step(step(touch, out, OFF_FACE), outward, 7), pushing: 16 };
  }

  /** Where a cable leaves a pulley, which may be drawn larger than it is. */
  private onRim({ at, direction }: AppliedForce, cable: Cable): Seat['startOf'] | undefined {
    const { stage, taken } = this;
    const onPage = runsOnPage(stage, cable);
    for (const [index, run] of cable.runs.entries()) {
      for (const end of [0, 1] as const) {
        const [stop, key, place] = [cable.stops[index + end], `${cable.name} ${index} ${end}`, onPage[index]?.[end]];
        const isHere = distance(end === 0 ? run.from : run.to, at) <= 1e-9 * stage.layout.extent;
        const isOutward = dot(run.direction, direction) * (1 - 2 * end) > 0.999;
        if (!place || stop?.kind === 'tie' || !isHere || !isOutward || taken.has(key)) continue;
        taken.add(key);
        return () => place;
      }
    }
    return undefined;
  }

  /** On a section, a cut member leaves a stub, and its force starts where that ends. */
  private onStub(point: Point, direction: Vector): Seat['startOf'] | undefined {
    const { stage, parts } = this;
    const isCut = stage.roles.membersAt(point.name).some((way) => dot(way, direction) > 0.9999);
    if (parts.members.length === 0 || !isCut) return undefined;
    const at = placeOf(stage, point);
    stage.sheet.draw(...barMarks([[at, step(at, direction, STUB)]], MEMBER_WIDTH, COLOURS.steel, 'bar'));
    return (outward) => step(at, outward, STUB + 6);
  }

  /** `pushing` is what the problem's own figure would make of it. */
  private onBlock({ corners, thin }: Block, direction: Vector, pushing: number): Seat {
    const { sheet } = this.stage;
    const leaning = (thin ? pushing : clamp(pushing / 20, -75, 75)) - 4;
    const middle = meanOf(corners);
    const seats = ASIDE.map((aside) => ({ aside, center: step(middle, leftOf(direction), aside) }))
      .filter(({ aside, center }) => aside === 0 || encloses([corners], center))
      .flatMap(({ aside, center }) =>
        [-1, 1].map((sense) => {
          const outward = times(direction, sense);
          const start = step(edgeOfBlock({ center, corners }, outward), outward, 1.5);
          const shaft = line([step(start, outward, 2), step(start, outward, 80)], forceInk(COLOURS.load));
          const isInAnother = sheet.clutter.fillsAt(step(start, outward, 12)).length > 0;
          return {
            start,
            sense,
            cost: sheet.clutter.cost(shaft) + Math.abs(aside) / 2 - leaning * sense + (isInAnother ? 300 : 0),
          };
        }),
      );
    const { start = middle, sense = 1 } = least(seats, ({ cost }) => cost) ?? {};
    return { startOf: () => start, pushing: sense * PULLS };
  }
}
