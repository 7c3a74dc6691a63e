import { message, type MessageKey } from '../messages/message.js';
import { Refusal } from '../messages/refusal.js';
import { suggest } from '../messages/suggest.js';
import {
  DIMENSIONLESS,
  multiplyDimensions,
  raiseDimension,
  sameDimension,
  type Dimension,
} from '../quantities/dimension.js';
import { UNITS } from '../quantities/unit-table.js';
import { workingUnit, type WorkingUnits } from '../quantities/working-units.js';
import { builtIn, compile } from './compile.js';
import { EMPTY_SCOPE } from './scope.js';
import { namesIn, nodesOf, type Expression } from './syntax.js';
import { ANGLE, BARE, CONDITION, fits, PURE, typeOfUnit, type NumberType, type ValueType } from './types.js';

/** The names that an expression may use. */
export interface Environment {
  readonly units: WorkingUnits;
  typeOf(name: string): ValueType | undefined;
  /** Candidates for a misspelt name. */
  names(): Iterable<string>;
}

export function extend(outer: Environment, names: ReadonlyMap<string, ValueType>): Environment {
  return {
    units: outer.units,
    typeOf: (name) => names.get(name) ?? outer.typeOf(name),
    names: () => [...names.keys(), ...outer.names()],
  };
}

/** A dimension as authors know it: by its working unit. */
export function describeDimension(dimension: Dimension, units: WorkingUnits): string {
  return workingUnit(dimension, units)?.symbol ?? '1';
}

/** Finds an expression's type. Refuses unknown names, and, if `checkDimensions`, sums of unlike quantities. */
export function inferType(
  expression: Expression,
  source: string,
  environment: Environment,
  checkDimensions = true,
): ValueType {
  return new Inference(source, environment, checkDimensions).typeOf(expression);
}

const isDimensionless = (type: NumberType): boolean => sameDimension(type.dimension, DIMENSIONLESS);

/** Such as `62.4 lb/ft^3`, which reads as a quotient. */
const COMPOUND_UNIT = /[\d.]+ *\p{L}+(?:\^\d)? *[*/] *(\p{L}+)(?:\^\d)?/gu;

class Inference {
  constructor(
    private readonly source: string,
    private readonly environment: Environment,
    private readonly checkDimensions: boolean,
  ) {}

  typeOf(node: Expression): ValueType {
    switch (node.kind) {
      case 'number':
        return typeOfUnit(node.unit);
      case 'pi':
        return PURE;
      case 'word':
        return { kind: 'word', options: [node.value] };
      case 'name':
        return this.ofName(node.name);
      case 'unary':
        return node.operator === '-' ? this.number(node.operand) : this.condition(node.operand);
      case 'binary':
        return this.ofBinary(node);
      case 'call':
        return this.ofCall(node);
      case 'conditional':
        this.condition(node.test);
        return this.either(this.typeOf(node.then), this.typeOf(node.otherwise));
    }
  }

  private ofName(name: string): ValueType {
    const type = this.environment.typeOf(name);
    if (type) return type;
    const [written] = [...this.source.matchAll(COMPOUND_UNIT)].find(([, last]) => last === name) ?? [];
    if (written && UNITS.has(name)) throw new Refusal(message('expression.compoundUnit', { written }));
    const suggestion = name === 'g' ? message('expression.gravity') : suggest(name, this.environment.names());
    throw new Refusal(message('expression.unknownName', { name, suggestion }));
  }

  private ofBinary({ operator, left, right }: Expression & { kind: 'binary' }): ValueType {
    switch (operator) {
      case 'and':
      case 'or':
        this.condition(left);
        return this.condition(right);
      case '+':
      case '-':
        return this.alike(this.number(left), this.number(right));
      case '*':
        return product(this.number(left), this.number(right), 1);
      case '/': {
        const quotient = product(this.number(left), this.number(right), -1);
        // `beta / (2 * pi)` counts turns.
        return nodesOf(right).some(({ kind }) => kind === 'pi') ? { ...quotient, isAngle: false } : quotient;
      }
      case '^':
        return this.ofPower(this.number(left), right);
      case '==':
      case '!=':
        this.comparable(this.typeOf(left), this.typeOf(right));
        return CONDITION;
      default:
        this.alike(this.number(left), this.number(right));
        return CONDITION;
    }
  }

  private ofPower(base: NumberType, exponent: Expression): NumberType {
    this.pure(this.number(exponent));
    if (namesIn(exponent).size > 0) return isDimensionless(base) && !base.loose ? PURE : BARE;
    return raise(base, Number(compile(exponent, this.environment.units)(EMPTY_SCOPE)));
  }

  private ofCall({ name, args }: Expression & { kind: 'call' }): NumberType {
    const { rule } = builtIn(name, args.length);
    const type = args.map((arg) => this.number(arg)).reduce((a, b) => this.alike(a, b));
    if (rule === 'keep') return type;
    if (rule === 'root') return raise(type, 0.5);
    if (rule !== 'slope') this.pure(type);
    return rule === 'pure' ? PURE : ANGLE;
  }

  private either(a: ValueType, b: ValueType): ValueType {
    if (a.kind === 'number' && b.kind === 'number') return this.alike(a, b);
    if (a.kind === 'word' && b.kind === 'word') {
      return { kind: 'word', options: [...new Set([...a.options, ...b.options])] };
    }
    if (a.kind === 'condition' && b.kind === 'condition') return CONDITION;
    throw this.refuse('expression.mixedKinds');
  }

  private comparable(a: ValueType, b: ValueType): void {
    this.either(a, b);
    if (a.kind !== 'word' || b.kind !== 'word' || a.options.some((word) => b.options.includes(word))) return;
    const [word = '', known] = a.options.length > 1 ? [b.options[0], a.options] : [a.options[0], b.options];
    throw new Refusal(message('expression.unknownWord', { word, suggestion: suggest(word, known) }));
  }

  /** The type of two numbers that are added or compared: the one that says more. */
  private alike(a: NumberType, b: NumberType): NumberType {
    if (a.loose) return b.loose && isDimensionless(b) && !b.isAngle ? a : b;
    if (fits(b, a.dimension)) return a;
    if (!this.checkDimensions) return BARE;
    const [first, second] = [this.describe(a), this.describe(b)];
    throw new Refusal(message('expression.unlike', { source: this.source, first, second }));
  }

  private pure(type: NumberType): void {
    if (!this.checkDimensions || fits(type, DIMENSIONLESS)) return;
    throw new Refusal(message('expression.notPure', { source: this.source, found: this.describe(type) }));
  }

  private number(node: Expression): NumberType {
    const type = this.typeOf(node);
    if (type.kind === 'number') return type;
    throw this.refuse('expression.notNumber');
  }

  private condition(node: Expression): ValueType {
    if (this.typeOf(node).kind === 'condition') return CONDITION;
    throw this.refuse('expression.notCondition');
  }

  private describe({ dimension }: NumberType): string {
    return describeDimension(dimension, this.environment.units);
  }

  private refuse(key: MessageKey): Refusal {
    return new Refusal(message(key, { source: this.source }));
  }
}

function product(a: NumberType, b: NumberType, exponent: 1 | -1): NumberType {
  const dimension = multiplyDimensions(a.dimension, b.dimension, exponent);
  const angles = (a.isAngle ? 1 : 0) + (b.isAngle ? exponent : 0);
  const isAngle = angles === 1 && sameDimension(dimension, DIMENSIONLESS);
  return { kind: 'number', dimension, loose: a.loose === true || b.loose === true, isAngle };
}

function raise({ dimension, loose }: NumberType, exponent: number): NumberType {
  return { kind: 'number', dimension: raiseDimension(dimension, exponent), loose };
}
