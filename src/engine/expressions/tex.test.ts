import { parseExpression } from './parse.js';
import { expressionTex, nameTex, textTex } from './tex.js';

test.each([
  ['b * h^3 / 12', '\\frac{{b} \\, {{h}}^{3}}{12}'],
  ['a - (b - c)', '{a} - \\left({b} - {c}\\right)'],
  ['(a + b) * 2', '\\left({a} + {b}\\right) \\cdot 2'],
  ['(a / b)^2', '{\\left(\\frac{{a}}{{b}}\\right)}^{2}'],
  ['a * -b', '{a} \\, \\left(-{b}\\right)'],
])('%s keeps its meaning in TeX', (source, tex) => {
  expect(expressionTex(parseExpression(source))).toBe(tex);
});

test('a negative value in place of a name is bracketed under a power', () => {
  expect(expressionTex(parseExpression('a^2'), { name: () => '-3' })).toBe('{\\left(-3\\right)}^{2}');
});

test.each([
  ['muB', '{\\mu}_{B}'],
  ['Pmax', '{P}_{\\text{max}}'],
  ['xbar', '\\bar{x}'],
  ['slope', '{\\text{slope}}'],
])('the name %s is set as a symbol', (name, tex) => {
  expect(nameTex(name)).toBe(tex);
});

test('text cannot break out of its braces', () => {
  expect(textTex('}\\href{')).toBe('\\text{\\}\\textbackslash{}href\\{}');
});
