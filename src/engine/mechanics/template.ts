import { compileFormula, finiteValue, type Formula } from '../expressions/formula.js';
import { describeDimension, extend, type Environment } from '../expressions/infer.js';
import type { Scope } from '../expressions/scope.js';
import { nodesOf, type Expression } from '../expressions/syntax.js';
import { BARE, fits } from '../expressions/types.js';
import { message } from '../messages/message.js';
import { Refusal, within, type Path } from '../messages/refusal.js';
import { DIMENSIONLESS, sameDimension, type Dimension } from '../quantities/dimension.js';
import { Field, type Curve, type Relation, type Resolved } from './fields.js';

type Builder = (scope: Scope) => unknown;

export interface PlacedField {
  readonly field: Field;
  readonly path: Path;
}

/** Part of a problem file, compiled: the same tree comes back for each variant, with numbers in place of its fields. */
export class Template<Tree> {
  readonly fields: PlacedField[] = [];
  private readonly build: Builder;

  /** `withResults` is what `relation` fields see. */
  constructor(
    readonly tree: Tree,
    private readonly environment: Environment,
    private readonly withResults = environment,
  ) {
    this.build = this.builderOf(tree, []);
  }

  resolve(scope: Scope): Resolved<Tree> {
    return this.build(scope) as Resolved<Tree>;
  }

  private builderOf(node: unknown, path: Path): Builder {
    if (node instanceof Field) return this.fieldBuilder(node, path);
    if (typeof node !== 'object' || node === null) return () => node;
    if (Array.isArray(node)) {
      const items = node.map((item, index) => this.builderOf(item, [...path, index]));
      return (scope) => items.map((item) => item(scope));
    }
    const entries = Object.entries(node).map(([key, value]) => [key, this.builderOf(value, [...path, key])] as const);
    return (scope) => {
      const resolved: Record<string, unknown> = {};
      for (const [key, build] of entries) resolved[key] = build(scope);
      return resolved;
    };
  }

  private fieldBuilder(field: Field, path: Path): Builder {
    const { rule } = field;
    const environment = rule.kind === 'relation' ? this.withResults : this.environment;
    const formula = within(path, () => compileField(field, environment));
    field.formula = formula;
    this.fields.push({ field, path });
    if (rule.kind === 'relation') return (scope): Relation => ({ formula, scope });
    if (rule.kind === 'curve') return (scope) => curveOf(formula, rule.variable, scope);
    return (scope) => {
      const value = formula.evaluate(scope);
      return Number.isFinite(value) ? value : within(path, () => finiteValue(formula, scope));
    };
  }
}

function curveOf(formula: Formula, variable: string, scope: Scope): Curve {
  let current = 0;
  const along: Scope = { get: (name) => (name === variable ? current : scope.get(name)) };
  const at = (position: number): number => {
    current = position;
    return Number(formula.evaluate(along));
  };
  return { formula, scope, variable, at };
}

export function compileField({ written, rule }: Field, environment: Environment): Formula {
  const formula =
    rule.kind === 'curve'
      ? compileFormula(written, extend(environment, new Map([[rule.variable, BARE]])), false)
      : compileFormula(written, environment);
  if (formula.type.kind !== 'number') throw new Refusal(message('field.notNumber', { source: formula.source }));
  if (rule.kind === 'angle') {
    checkDimension(formula, DIMENSIONLESS, environment);
    refuseBareAngle(formula.expression);
  } else if (rule.kind === 'quantity' || (rule.kind === 'curve' && !formula.names.has(rule.variable))) {
    if (rule.dimension) checkDimension(formula, rule.dimension, environment);
  }
  return formula;
}

function checkDimension({ type, source }: Formula, dimension: Dimension, { units }: Environment): void {
  if (type.kind !== 'number' || fits(type, dimension)) return;
  // A length may be written as `sqrt(2)` or `cos(theta)`, in working units.
  if (!type.isAngle && sameDimension(type.dimension, DIMENSIONLESS)) return;
  const wanted = sameDimension(dimension, DIMENSIONLESS)
    ? message('field.pureNumber')
    : describeDimension(dimension, units);
  const found = describeDimension(type.dimension, units);
  throw new Refusal(message(type.isAngle ? 'field.angleNotWanted' : 'field.dimension', { source, found, wanted }));
}

/** Refuses `90`, and `theta + 90` too: nobody means ninety radians. */
function refuseBareAngle(node: Expression): void {
  const nodes = nodesOf(node);
  const isBare = nodes.every((n) => n.kind === 'unary' || n.kind === 'binary' || (n.kind === 'number' && !n.unit));
  if (isBare) {
    const number = nodes.find((n) => n.kind === 'number' && n.value !== 0);
    if (number?.kind === 'number') throw new Refusal(message('field.bareAngle', { number: number.value }));
  } else if (node.kind === 'unary') {
    refuseBareAngle(node.operand);
  } else if (node.kind === 'conditional') {
    [node.then, node.otherwise].forEach(refuseBareAngle);
  } else if (node.kind === 'binary' && (node.operator === '+' || node.operator === '-')) {
    [node.left, node.right].forEach(refuseBareAngle);
  }
}
