import { NOISE } from '../../numerics/sums.js';
import type { End } from '../results/catalogue.js';
import type { System } from './assemble.js';
import type { Condition } from './conditions.js';
import { scaled, type Linear } from './linear.js';
import { Region } from './region.js';
import { ROUNDING, States } from './states.js';

/** Where a force is as large, or as small, as equilibrium allows. */
export interface Extreme {
  /** The conditions that are only just met in every state there. */
  readonly tight: readonly Condition[];
  readonly state: Equilibrium;
}

/** The states of a system that satisfy its equations and any others, and those among them that meet its conditions. */
export class Equilibrium {
  #region?: Region;

  constructor(
    readonly system: System,
    /** Besides the balances; in units of force. */
    readonly assumed: readonly Linear[] = [],
    readonly conditions = system.conditions,
    readonly states = new States([...system.balances.map(({ equation }) => equation), ...assumed], system.scales),
  ) {}

  get region(): Region {
    return (this.#region ??= Region.of(this.conditions.map(({ room }) => this.states.reduce(room))));
  }

  /** As a share of the loads: positive where equilibrium fails, and negative where it has room to spare. */
  get shortfall(): number {
    const { residual } = this.states.solution;
    return residual > NOISE ? residual + Math.max(0, -this.region.margin) : -this.region.margin;
  }

  get holds(): boolean {
    return this.shortfall <= ROUNDING;
  }

  /** With each of these forms equal to zero too. */
  assuming(equations: readonly Linear[]): Equilibrium {
    if (equations.length === 0) return this;
    const assumed = [...this.assumed, ...equations.map((equation) => this.states.asForce(equation))];
    return new Equilibrium(this.system, assumed, this.conditions);
  }

  under(conditions: readonly Condition[]): Equilibrium {
    return new Equilibrium(this.system, this.assumed, conditions, this.states);
  }

  without(isIgnored: (condition: Condition) => boolean): Equilibrium {
    return this.under(this.conditions.filter((condition) => !isIgnored(condition)));
  }

  /** The least or greatest value of a form while equilibrium holds, which may be infinite. */
  bound(form: Linear, end: End): number {
    const extreme = this.extreme(form, end);
    return extreme?.value ?? (end === 'max' ? Infinity : -Infinity);
  }

  /** Nothing if the form has no bound. */
  extreme(form: Linear, end: End): (Extreme & { readonly value: number }) | undefined {
    const sign = end === 'max' ? 1 : -1;
    const objective = this.states.reduce(scaled(sign, form));
    const summit = this.region.summit(objective);
    if (!summit) return undefined;
    // The linear program only picks the conditions; solving with them as equations gives every figure.
    const extreme = this.narrowed(summit.tight(objective));
    const value = extreme.state.states.valueOf(form) ?? sign * summit.valueOf(objective) * this.states.unitOf(form);
    return { ...extreme, value };
  }

  /** The states in which equilibrium holds may all lie on some conditions, which then fix more than the equations do. */
  settle(): Extreme {
    return this.narrowed(this.region.tight());
  }

  private narrowed(isTight: readonly boolean[]): Extreme {
    const tight = this.conditions.filter((_, index) => isTight[index]);
    return { tight, state: this.assuming(tight.map(({ room }) => room)) };
  }
}
