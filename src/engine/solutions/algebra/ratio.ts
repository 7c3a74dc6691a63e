import { asFraction, type Arithmetic } from '../arithmetic.js';
import { constantTerm, multiplyTerms, powerTerm, raiseTerm, writeTerm, writeTerms, type Term } from './terms.js';

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

/** Each factor as a whole number times a power of π, all in the same ratios as before; nothing if that cannot be. */
function inWholeNumbers(terms: readonly Term[]): Term[] | undefined {
  const unit = Math.abs(terms.at(-1)?.factor ?? NaN);
  const exact = terms.flatMap((term) => {
    const readings = [0, 1, -1].flatMap((pis) => {
      const fraction = asFraction(Math.abs(term.factor) / unit / Math.PI ** pis, 1e-9);
      return fraction ? [{ term, pis, above: Math.sign(term.factor) * fraction[0], below: fraction[1] }] : [];
    });
    return readings.sort((a, b) => a.below - b.below).slice(0, 1);
  });
  if (exact.length < terms.length) return undefined;
  const multiple = exact.reduce((least, { below }) => (least * below) / divisor(least, below), 1);
  return exact.map(({ term, pis, above, below }) =>
    multiplyTerms({ ...term, factor: (above * multiple) / below }, powerTerm({ kind: 'pi' }, pis)),
  );
}

/** A sum as its common factor times what is left, which starts with a positive term. */
function factorise(terms: readonly Term[]): { common: Term; rest?: Arithmetic } {
  const keys = new Map(terms.flatMap(({ powers }) => powers.map((power) => [power.key, power] as const)));
  const least = [...keys.values()].map(({ base, key }) => {
    const exponents = terms.map(({ powers }) => powers.find((power) => power.key === key)?.exponent ?? 0);
    return powerTerm(base, Math.min(...exponents));
  });
  const sign = terms.some(({ factor }) => factor > 0) ? 1 : -1;
  const common = multiplyTerms(
    constantTerm(sign * terms.map(({ factor }) => Math.abs(factor)).reduce(divisor)),
    ...least,
  );
  const rest = terms
    .map((term) => multiplyTerms(term, raiseTerm(common, -1)))
    .map((term) => ({ ...term, factor: Math.round(term.factor) }))
    .sort((a, b) => Math.sign(b.factor) - Math.sign(a.factor));
  return { common, rest: terms.length > 1 ? writeTerms(rest) : undefined };
}

/** One sum over another as a textbook prints it, such as m(a² + b²)/12; nothing if its coefficients are not simple. */
export function writeRatio(numerator: readonly Term[], denominator: readonly Term[]): Arithmetic | undefined {
  const sign = Math.sign(denominator[0]?.factor ?? 0);
  const whole = inWholeNumbers([...numerator, ...denominator].map((term) => multiplyTerms(term, constantTerm(sign))));
  if (!whole || numerator.length === 0 || denominator.length === 0) return undefined;
  const [above, below] = [factorise(whole.slice(0, numerator.length)), factorise(whole.slice(numerator.length))];
  const common = multiplyTerms(above.common, raiseTerm(below.common, -1));
  return writeTerm(common, above.rest, below.rest);
}
