import { finiteValue } from '../../expressions/formula.js';
import { layer, type Scope, type Value } from '../../expressions/scope.js';
import { message, type Message } from '../../messages/message.js';
import { attempt, Refusal, within } from '../../messages/refusal.js';
import { FORCE, MOMENT, sameDimension, type Dimension } from '../../quantities/dimension.js';
import type { Solution } from '../model.js';
import type { Definition } from './definition/definition.js';
import { assemble } from './equilibrium/assemble.js';
import { idOf, type Condition } from './equilibrium/conditions.js';
import { checkRigid, checkStands } from './equilibrium/diagnosis.js';
import { Equilibrium } from './equilibrium/equilibrium.js';
import type { FreeBodies } from './equilibrium/free-bodies.js';
import { layOut } from './layout/layout.js';
import type { Layout } from './layout/types.js';
import { loadLimit, loadLimitOverSearch, searchLimit, type Limit } from './limits/limit.js';
import { eventsAt, modeAt } from './limits/modes.js';
import { Search } from './limits/search.js';
import { readLimitName, type End, type LimitName } from './results/catalogue.js';
import { doubtOfConditioning, doubtOfLoadLimit, doubtOfMode, doubtOfVerdict } from './results/doubt.js';
import { formsOf } from './results/forms.js';
import { withGiven } from './results/given.js';
import { largestResult } from './results/largest.js';
import { readResult } from './results/read.js';
import { sameThroughout } from './results/throughout.js';

/** A change to the structure or to its rules, by which it is solved again as a student may have solved it. */
export interface Alteration {
  readonly layout?: (layout: Layout) => Layout;
  readonly forces?: (bodies: FreeBodies) => void;
  readonly conditions?: (equilibrium: Equilibrium) => readonly Condition[];
}

/** One draw of a structure. Limits and results are worked out when they are first asked for. */
export class StructureSolution implements Solution {
  readonly type = 'structure';
  readonly search?: Search;
  /** With a `search`, at a value near the middle of its bounds, which has nothing to do with the answer. */
  readonly equilibrium: Equilibrium;
  private readonly limits = new Map<string, Limit | Refusal>();
  private readonly values = new Map<string, Value | undefined>();
  private isStanding = false;

  constructor(
    readonly definition: Definition,
    readonly parameters: Scope,
    private readonly alteration: Alteration = {},
  ) {
    for (const [name, bounds] of Object.entries(definition.template.tree.search ?? {})) {
      const [min = 0, max = 0] = within(['search', name], () =>
        bounds.map(({ formula }) => Number(finiteValue(formula, parameters))),
      );
      this.search = new Search(name, { min, max }, (value) => this.solveIn(this.scopeAt(value)));
    }
    this.equilibrium = this.search?.at(this.search.soundValue()) ?? this.solveIn(parameters);
  }

  get layout(): Layout {
    return this.equilibrium.system.layout;
  }

  /** The layout with the `search` name at this value. */
  layoutAt(value?: number): Layout {
    return value === undefined ? this.layout : layOut(this.definition, this.scopeAt(value));
  }

  altered(alteration: Alteration): StructureSolution {
    return new StructureSolution(this.definition, this.parameters, alteration);
  }

  get(name: string): Value | undefined {
    if (!this.values.has(name)) this.values.set(name, this.find(name));
    return this.values.get(name);
  }

  limit(name: string, end: End): Limit {
    const key = `${name} ${end}`;
    const limit = this.limits.get(key) ?? attempt(() => this.findLimit(name, end));
    this.limits.set(key, limit);
    if (limit instanceof Refusal) throw limit;
    return limit;
  }

  largest(dimension: Dimension): number {
    const states = [
      this.equilibrium,
      ...[...this.limits.values()].flatMap((limit) => ('state' in limit ? limit.state : [])),
    ];
    if (sameDimension(dimension, FORCE)) return largestResult(states, 'force');
    if (sameDimension(dimension, MOMENT)) return largestResult(states, 'moment');
    const free = [...this.definition.freeTypes].filter(([, type]) => sameDimension(type.dimension, dimension));
    const names = free.flatMap(([name]) => [`limits.${name}.min`, `limits.${name}.max`]);
    return Math.max(0, ...names.map((name) => Math.abs(Number(attempt(() => this.get(name)))) || 0));
  }

  doubt(results: ReadonlySet<string>): Message | undefined {
    const asked = [...results];
    for (const { name, end, inner } of asked.flatMap((result) => readLimitName(result) ?? [])) {
      const limit = this.limit(name, end);
      const doubt =
        (inner === 'mode' ? doubtOfMode(limit) : undefined) ??
        (name === this.search?.name ? undefined : doubtOfLoadLimit(limit));
      if (doubt) return doubt;
    }
    if (this.search) return undefined;
    const weighsVerdict = asked.some((name) => name === 'equilibrium' || /^contacts\..*\.limit$/.test(name));
    const asksForces = asked.some((name) => this.definition.catalogue.has(name));
    if (asksForces && !weighsVerdict && !this.equilibrium.holds) return message('structure.doesNotHold');
    return (weighsVerdict ? doubtOfVerdict(this.equilibrium) : undefined) ?? doubtOfConditioning(this.equilibrium);
  }

  /** What slips or tips at each limit, and which way each friction force whose size is asked for acts. */
  regime(results: ReadonlySet<string>): string {
    const { system, states } = this.equilibrium;
    const regimes = [...results].flatMap((name) => {
      const limit = readLimitName(name);
      if (limit) return eventsAt(this.limit(limit.name, limit.end)).map(idOf);
      const result = this.definition.catalogue.get(name);
      return result?.facet === 'friction'
        ? formsOf(result, system).map((form) => String(Math.sign(states.valueOf(form) ?? 0)))
        : [];
    });
    return regimes.join();
  }

  private scopeAt(value: number): Scope {
    return this.search ? layer(new Map([[this.search.name, value]]), this.parameters) : this.parameters;
  }

  private solveIn(scope: Scope): Equilibrium {
    const layout = layOut(this.definition, scope);
    const balanced = new Equilibrium(assemble(this.alteration.layout?.(layout) ?? layout, this.alteration.forces));
    checkRigid(balanced);
    const { conditions } = this.alteration;
    return withGiven(conditions ? balanced.under(conditions(balanced)) : balanced, this.definition, scope);
  }

  private findLimit(name: string, end: End): Limit {
    if (!this.search) return loadLimit(this.equilibrium, name, end);
    return name === this.search.name ? searchLimit(this.search, end) : loadLimitOverSearch(this.search, name, end);
  }

  private find(name: string): Value | undefined {
    const { catalogue } = this.definition;
    if (name === 'equilibrium') return this.search ? this.search.edge('min') !== undefined : this.equilibrium.holds;
    if (!catalogue.has(name) && name !== 'zeroForceMembers' && name !== this.search?.name) {
      const limit = readLimitName(name);
      return limit && this.definition.freeTypes.has(limit.name) ? this.readAtLimit(limit) : undefined;
    }
    if (this.search) return sameThroughout(name, catalogue, this.search);
    if (!this.isStanding) checkStands(this.equilibrium);
    this.isStanding = true;
    return readResult(name, catalogue, this.equilibrium);
  }

  private readAtLimit({ name, end, inner }: LimitName): Value | undefined {
    const limit = this.limit(name, end);
    if (inner === undefined || inner === name) return limit.value;
    if (inner === 'mode') return modeAt(limit);
    if (inner === 'equilibrium') return true;
    const { catalogue } = this.definition;
    if (this.search && limit.searched === undefined) {
      // The load has this limit whatever is searched for, but the state there may still differ.
      return sameThroughout(inner, catalogue, this.search, (there) => loadLimit(there, name, end).state);
    }
    return inner === this.search?.name ? limit.searched : readResult(inner, catalogue, limit.state);
  }
}
