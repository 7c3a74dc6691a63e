import { nameTex } from '../../expressions/tex.js';
import { DIMENSIONLESS, multiplyDimensions, type Dimension } from '../../quantities/dimension.js';
import { calc, degrees, named } from '../arithmetic.js';
import { constantTerm, multiplyTerms, powerTerm, type Term } from './terms.js';

/** A variable of a symbolic answer, with its value in this variant. */
export interface Variable {
  readonly name: string;
  readonly value: number;
  readonly dimension: Dimension;
  readonly isAngle: boolean;
}

/** A product of powers of the variables, and of the sines and cosines of those that are angles. */
export interface Monomial {
  readonly term: Term;
  readonly degree: number;
  readonly dimension: Dimension;
  /** Its value where the variables have these. */
  readonly at: (values: readonly number[]) => number;
}

const ONE: Monomial = { term: constantTerm(1), degree: 0, dimension: DIMENSIONLESS, at: () => 1 };

function multiplyMonomials(a: Monomial, b: Monomial): Monomial {
  return {
    term: multiplyTerms(a.term, b.term),
    degree: a.degree + b.degree,
    dimension: multiplyDimensions(a.dimension, b.dimension),
    at: (values) => a.at(values) * b.at(values),
  };
}

function powerOf({ name, value, dimension }: Variable, index: number, exponent: number): Monomial {
  return {
    term: powerTerm(named(nameTex(name), value), exponent),
    degree: exponent,
    dimension: multiplyDimensions(DIMENSIONLESS, dimension, exponent),
    at: (values) => (values[index] ?? NaN) ** exponent,
  };
}

/** cos² is left out, since it is 1 − sin². */
function angleFactors(variable: Variable, index: number): Monomial[] {
  const angle = named(nameTex(variable.name), degrees(variable.value));
  const [sin = ONE, cos = ONE] = [
    { base: calc`sin(${angle})`, of: Math.sin },
    { base: calc`cos(${angle})`, of: Math.cos },
  ].map(({ base, of }): Monomial => ({ ...ONE, term: powerTerm(base), degree: 1, at: (x) => of(x[index] ?? NaN) }));
  return [ONE, sin, cos, powerOf(variable, index, 1), multiplyMonomials(sin, sin), multiplyMonomials(sin, cos)];
}

/** Every monomial up to a degree, the lowest degrees first. */
export function monomialsOf(variables: readonly Variable[], highest: number): Monomial[] {
  const all = variables.reduce(
    (products, variable, index) => {
      const factors = variable.isAngle
        ? angleFactors(variable, index)
        : Array.from({ length: highest + 1 }, (_, exponent) => powerOf(variable, index, highest - exponent));
      return products.flatMap((product) =>
        factors.filter(({ degree }) => product.degree + degree <= highest).map((f) => multiplyMonomials(product, f)),
      );
    },
    [ONE],
  );
  return all.sort((a, b) => a.degree - b.degree);
}
