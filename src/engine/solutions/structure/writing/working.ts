import type { Contact } from '../../../mechanics/structure/layout/types.js';
import { agree } from '../../../mechanics/structure/results/read.js';
import { message, type Message } from '../../../messages/message.js';
import type { Arithmetic } from '../../arithmetic.js';
import type { Sheet } from '../../sheet.js';
import type { Derivation } from '../method/derivations.js';
import type { Quantity } from '../method/quantities.js';
import type { FreeBody, Scene } from '../method/scene.js';
import { fixedBy } from '../method/simultaneous.js';
import { tensionIn } from '../method/relations.js';
import { bodyOf, pullOnEnd, type BeltSlip, type Sum } from '../method/sums.js';
import { tag } from '../method/symbols.js';
import { drawFreeBody } from './diagrams.js';
import type { Variable } from './formula-fit.js';
import { searchesCables, writeCrossing, writeSlopes, writeWrapAngle } from './geometry.js';
import { titleOf } from './titles.js';
import { leftSide, solvedFor } from './term-arithmetic.js';

/** Writes out a plan, keeping track of what has been found and which free body the reader is looking at. */
export class Working {
  readonly known = new Set<Quantity>();
  /** The asked result, if any, that each quantity is. */
  readonly results = new Map<Quantity, string>();
  private subject?: FreeBody | string;
  /** The `search` name, if equations are written in it. */
  searched?: Variable;
  private readonly coming: Sum[] = [];
  private numbered = 0;
  private readonly drawn = new Set<FreeBody>();
  private readonly explained = new Set<unknown>();

  constructor(
    readonly sheet: Sheet,
    readonly scene: Scene,
    /** Whether all of it belongs in the current step, as one case among several does. */
    private readonly isOneStep: boolean,
  ) {}

  heading(title: Message): void {
    this.subject = undefined;
    if (!this.isOneStep) this.sheet.step(title);
  }

  /** A diagram marks the points that the equations still to come take moments about. */
  expect(sums: readonly Sum[]): void {
    this.coming.push(...sums);
  }

  write(plan: readonly Derivation[]): void {
    this.expect(plan.flatMap(({ sums }) => sums));
    for (const step of plan) {
      const { sums, finds, inspected } = step;
      const [only, ...others] = sums;
      if (inspected) this.writeInspection(inspected, finds);
      else if (only && others.length === 0) this.writeSingle(only, finds);
      else this.writeTogether(step);
      finds.forEach((quantity) => this.known.add(quantity));
    }
  }

  /** Equations that are to be solved together, each with a number; returns those numbers. `sides` hold a `search` name. */
  list(sums: readonly Sum[], sides?: readonly Arithmetic[]): string[] {
    this.expect(sums);
    return sums.map((sum, index) => {
      const number = `(${++this.numbered})`;
      this.introduce(sum, sides !== undefined);
      if (!sides) this.explainSlopes(sum);
      this.sheet.balance(
        [number, labelOf(sum)].filter(Boolean).join('\\quad '),
        sides?.[index] ?? leftSide(sum, this.known),
      );
      return `$${number}$`;
    });
  }

  /** The forces that listed equations give, once the `search` name in them has its value. */
  putBack(sums: readonly Sum[], equations: readonly string[]): void {
    const finds = fixedBy(sums, this.known);
    if (finds.length > 0) this.sheet.say(message('statics.putBack', { equations }));
    for (const quantity of finds) {
      this.state(quantity);
      this.known.add(quantity);
    }
  }

  /** What the listed equations come to. */
  conclude(left: Arithmetic): void {
    this.sheet.balance(`(${++this.numbered})`, left);
  }

  private writeInspection({ parts: [joint] }: FreeBody, finds: readonly Quantity[]): void {
    if (this.subject !== 'inspection') this.heading(message('statics.zeroForce'));
    this.subject = 'inspection';
    const members = finds.flatMap(({ unknown }) => (unknown.kind === 'member' ? [unknown.member.name] : []));
    this.sheet.say(
      message(members.length > 1 ? 'statics.zeroForce.both' : 'statics.zeroForce.one', {
        joint: joint?.name ?? '',
        members,
      }),
    );
    finds.forEach((quantity) => this.state(quantity));
  }

  private writeSingle(sum: Sum, finds: readonly Quantity[]): void {
    const label = labelOf(sum);
    this.introduce(sum);
    this.explainSlopes(sum);
    if (label) this.sheet.balance(label, leftSide(sum, this.known));
    for (const quantity of finds) {
      const twin = label ? undefined : twinOf(sum, quantity);
      this.state(quantity, solvedFor(sum, quantity), twin?.tex);
    }
  }

  private writeTogether({ sums, finds }: Derivation): void {
    this.sheet.say(message('statics.together', { equations: this.list(sums) }));
    finds.forEach((quantity) => this.state(quantity));
  }

  private state(quantity: Quantity, arithmetic?: Arithmetic, formula?: string): void {
    const { tex: symbol, value, measure, unknown } = quantity;
    const note =
      unknown.kind === 'member' && value !== 0
        ? message(value > 0 ? 'solution.tension' : 'solution.compression')
        : undefined;
    this.sheet.equation({ symbol, formula, arithmetic, value, measure, note, result: this.results.get(quantity) });
  }

  private introduce(sum: Sum, isSymbolic = false): void {
    const subject = bodyOf(sum) ?? sum.kind;
    if (subject !== this.subject) this.turnTo(sum);
    this.subject = subject;
    if (sum.kind === 'belt') this.explainBelt(sum.slip, isSymbolic);
    if (sum.kind === 'force' && /[tn]/.test(sum.axis) && labelOf(sum))
      this.sayOnce('axes', message('statics.slopeAxes'));
    if (sum.kind !== 'moment') return;
    if (sum.centre.name === undefined) writeCrossing(this.sheet, this.scene.layout, sum.centre);
    if (sum.usesAxles) this.sayOnce('axles', message('statics.atAxles'));
    for (const contact of this.facesIn(sum)) {
      const values = {
        x: this.scene.symbols.ofContact('x', contact.name),
        contact: contact.name,
        from: contact.at[0].name,
      };
      this.sayOnce(contact, message('statics.normalPlace', values));
    }
  }

  private explainSlopes(sum: Sum): void {
    if ('body' in sum) writeSlopes(this.sheet, sum.body.arrows, sum.terms, this.explained);
  }

  private turnTo(sum: Sum): void {
    if (!('body' in sum)) {
      this.heading(message(`statics.${sum.kind}`));
      if (sum.kind !== 'belt') this.sheet.say(message(`statics.${sum.kind}.intro`));
      return;
    }
    const title = titleOf(sum.body, this.scene.layout);
    this.heading(title);
    if (pullOnEnd(sum.body)) return this.sheet.say(message('statics.cableEnd.intro'));
    if (this.isOneStep) this.sheet.say(message('statics.turnTo', { title }));
    if (sum.body.kind === 'section') this.sayOnce('section', message('statics.section.intro'));
    if (this.drawn.has(sum.body)) return;
    const centres = this.coming.flatMap((each) =>
      each.kind === 'moment' && each.body === sum.body ? each.centre : [],
    );
    drawFreeBody(this.sheet, this.scene, sum.body, centres, this.searched);
    this.drawn.add(sum.body);
  }

  private facesIn({ terms }: Sum): Contact[] {
    const { layout, quantities } = this.scene;
    return layout.contacts.filter((contact) =>
      terms.some(({ quantity }) => quantity && quantity === quantities.pressureAt(contact).spread),
    );
  }

  /** The law of belt friction, and the angle of contact in radians. */
  explainBelt({ cable, wrap, ...runs }: BeltSlip, isSymbolic = false): void {
    const [tight = '', loose = ''] = [runs.tight, runs.loose].map((run) => tensionIn(this.scene, cable.name, run)?.tex);
    this.sheet.say(message('statics.belt.intro', { pulley: wrap.pulley.name, tight, loose }));
    if (!isSymbolic || !searchesCables(this.scene.definition)) writeWrapAngle(this.sheet, wrap);
  }

  private sayOnce(topic: unknown, text: Message): void {
    if (!this.explained.has(topic)) this.sheet.say(text);
    this.explained.add(topic);
  }
}

/** The other quantity, in an equation that says only that two are equal. */
function twinOf({ terms }: Sum, quantity: Quantity): Quantity | undefined {
  const [one, other, ...rest] = terms;
  if (!one || !other || rest.length > 0 || !agree(one.weight, -other.weight)) return undefined;
  return one.quantity === quantity ? other.quantity : one.quantity;
}

/** Nothing for a relation, or for the end of a cable, where one force simply equals another. */
function labelOf(sum: Sum): string | undefined {
  if (!('body' in sum) || pullOnEnd(sum.body)) return undefined;
  if (sum.kind === 'force') return `\\textstyle\\sum F_${sum.axis} = 0`;
  return `\\textstyle\\sum M_{${sum.centre.name === undefined ? '\\ast' : tag(sum.centre.name)}} = 0`;
}
