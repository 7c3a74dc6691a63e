import type { Environment } from '../../expressions/infer.js';
import type { Scope } from '../../expressions/scope.js';
import type { NumberType } from '../../expressions/types.js';
import { message } from '../../messages/message.js';
import { attempt, Refusal } from '../../messages/refusal.js';
import { sameDimension, type Dimension } from '../../quantities/dimension.js';
import type { WorkingUnits } from '../../quantities/working-units.js';
import type { Resolved } from '../fields.js';
import type { Model, Solution } from '../model.js';
import { AXES, type Vector3 } from '../numerics/space.js';
import { Template } from '../template.js';

/** One named result of a body: worked out only when it is asked for. */
export interface Result<Body> {
  readonly type: NumberType;
  readonly of: (body: Body) => number;
}

export type Results<Body> = ReadonlyMap<string, Result<Body>>;

/** The same results under a prefix such as `centroidal.`, each read from some aspect of the body. */
export function prefixed<Body, Aspect>(
  prefix: string,
  results: Readonly<Record<string, Result<Aspect>>>,
  aspect: (body: Body) => Aspect,
): [string, Result<Body>][] {
  return Object.entries(results).map(([name, { type, of }]) => [prefix + name, { type, of: (b) => of(aspect(b)) }]);
}

/** A vector as the three results `NAME.x`, `NAME.y` and `NAME.z`. */
export function componentResults<Body>(
  name: string,
  type: NumberType,
  vector: (body: Body) => Vector3,
): Record<string, Result<Body>> {
  return Object.fromEntries(AXES.map((axis) => [`${name}.${axis}`, { type, of: (body: Body) => vector(body)[axis] }]));
}

/** What a geometric model knows of one draw before it is solved. */
export interface Draw<Tree, Body> {
  readonly template: Template<Tree>;
  /** The file's `model`, with this draw's numbers. */
  readonly spec: Resolved<Tree>;
  readonly results: Results<Body>;
  readonly units: WorkingUnits;
}

/** What areas, lines and solids have in common once solved: a body, and a table of results to read from it. */
export abstract class GeometrySolution<Tree, Body> implements Draw<Tree, Body>, Scope {
  readonly template: Template<Tree>;
  readonly spec: Resolved<Tree>;
  readonly results: Results<Body>;
  readonly units: WorkingUnits;

  constructor(
    draw: Draw<Tree, Body>,
    readonly body: Body,
  ) {
    this.template = draw.template;
    this.spec = draw.spec;
    this.results = draw.results;
    this.units = draw.units;
  }

  get(name: string): number | undefined {
    const value = this.results.get(name)?.of(this.body);
    if (value === undefined || Number.isFinite(value)) return value;
    throw this.whyUnknown(name);
  }

  /** The same results, read from another body, such as the one that a mistaken student has in mind. */
  resultsFor(body: Body): Scope {
    return { get: (name) => this.results.get(name)?.of(body) };
  }

  largest(dimension: Dimension): number {
    let largest = 0;
    for (const { type, of } of this.results.values()) {
      const value = sameDimension(type.dimension, dimension) ? attempt(() => of(this.body)) : 0;
      if (typeof value === 'number' && Math.abs(value) > largest) largest = Math.abs(value);
    }
    return largest;
  }

  protected whyUnknown(name: string): Refusal {
    return new Refusal(message('geometry.outOfRange', { name }));
  }
}

export function geometryModel<Tree, Body, Solved extends Solution>(
  tree: Tree,
  environment: Environment,
  results: Results<Body>,
  solve: (draw: Draw<Tree, Body>) => Solved,
): Model<Solved> {
  const template = new Template(tree, environment);
  return {
    template,
    resultType: (name) => results.get(name)?.type,
    resultNames: () => results.keys(),
    solve: (parameters) => solve({ template, spec: template.resolve(parameters), results, units: environment.units }),
  };
}

/** Splits `axes.turned.mohr.radius` into the prefix that names its axes, `axes.turned.`, and `mohr.radius`. */
export function splitResult(name: string): { prefix: string; quantity: string } {
  const prefix = /^(centroidal\.|axes\.[^.]+\.)/.exec(name)?.[0] ?? '';
  return { prefix, quantity: name.slice(prefix.length) };
}

/** The NAME in a prefix `axes.NAME.`; empty for any other. */
export const axesName = (prefix: string): string => prefix.split('.')[1] ?? '';
