import { quantityTex, type NumberStyle } from '../quantities/format.js';
import { BINDING, BINDING_OF } from './parse.js';
import type { BinaryOperator, Expression } from './syntax.js';

const GREEK = new Set(
  `alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega
   Gamma Delta Theta Lambda Sigma Phi Psi Omega`.split(/\s+/),
);

/** Any text as TeX that shows it literally. */
export function textTex(text: string): string {
  const names: Record<string, string> = { '\\': 'textbackslash', '^': 'textasciicircum', '~': 'textasciitilde' };
  return `\\text{${text.replace(/[\\^~]|[{}$&#%_]/g, (c) => (names[c] ? `\\${names[c]}{}` : `\\${c}`))}}`;
}

/** Splits a name as authors mean it: `muB` is μ with B below, `Pmax` is P with max, `xbar` is x with a bar. */
export function symbolParts(name: string): { base: string; subscript: string; barred: boolean } {
  const [, letter, rest] = /^([xyz])bar_?(.*)$/.exec(name) ?? [];
  if (letter !== undefined) return { base: letter, subscript: rest ?? '', barred: true };
  const greek = [...GREEK].find((word) => name.startsWith(word) && !/^[a-z]{2}/.test(name.slice(word.length)));
  const isWord = /^[a-z]{3}/.test(name) && !/^.(min|max)$/.test(name);
  const base = greek ?? (isWord ? name.replace(/_.*/, '') : name.charAt(0));
  return { base, subscript: name.slice(base.length).replace(/^_/, ''), barred: false };
}

export function nameTex(name: string): string {
  if (name.includes('.')) return textTex(name);
  const { base, subscript, barred } = symbolParts(name);
  const word = (text: string): string => (/^([A-Za-z\d]{1,2}|[A-Z\d]+)$/.test(text) ? text : textTex(text));
  const head = GREEK.has(base) ? `\\${base}` : word(base);
  return (barred ? `\\bar{${head}}` : `{${head}}`) + (subscript ? `_{${word(subscript)}}` : '');
}

export interface TexOptions extends NumberStyle {
  /** TeX for a name, such as a result's symbol or a parameter's value; by default the name as a symbol. */
  readonly name?: (name: string) => string | undefined;
}

const SIGNS: Partial<Record<BinaryOperator, string>> = {
  '<=': '\\le',
  '>=': '\\ge',
  '==': '=',
  '!=': '\\ne',
  and: '\\land',
  or: '\\lor',
};

const OPERATORS: Readonly<Record<string, string>> = {
  log10: '\\log_{10}',
  asin: '\\arcsin',
  acos: '\\arccos',
  atan: '\\arctan',
};

const ATOM = BINDING.power + 1;

interface Typeset {
  readonly tex: string;
  readonly binding: number;
}

/** Typesets an expression as a textbook would: fractions built up, products without signs, few brackets. */
export function expressionTex(expression: Expression, options: TexOptions = {}): string {
  return typeset(expression, options).tex;
}

const bracket = (tex: string): string => `\\left(${tex}\\right)`;
const atLeast = (binding: number, part: Typeset): string => (part.binding < binding ? bracket(part.tex) : part.tex);

/** A signed number, or one with a unit or a power of ten, needs brackets where a plain one does not. */
function leaf(tex: string): Typeset {
  if (tex.startsWith('-')) return { tex, binding: BINDING.sum };
  return { tex, binding: /\\,|\\times|\\circ/.test(tex) ? BINDING.product : ATOM };
}

function typeset(node: Expression, options: TexOptions): Typeset {
  const part = (child: Expression): Typeset => typeset(child, options);
  switch (node.kind) {
    case 'number':
      return leaf(quantityTex(node.value, node.unit, { figures: 10, ...options }));
    case 'word':
      return leaf(textTex(node.value));
    case 'pi':
      return leaf('\\pi');
    case 'name':
      return leaf(options.name?.(node.name) ?? nameTex(node.name));
    case 'unary': {
      const operand = atLeast(BINDING.product, part(node.operand));
      return { tex: node.operator === '-' ? `-${operand}` : `\\lnot ${operand}`, binding: BINDING.sum };
    }
    case 'binary':
      return typesetBinary(node.operator, part(node.left), part(node.right));
    case 'call':
      return typesetCall(node.name, node.args.map(part));
    case 'conditional': {
      const { test, then, otherwise } = node;
      const rows = `${part(then).tex} & ${part(test).tex} \\\\ ${part(otherwise).tex} & \\lnot${bracket(part(test).tex)}`;
      return { tex: `\\begin{cases} ${rows} \\end{cases}`, binding: BINDING.sum };
    }
  }
}

function typesetBinary(operator: BinaryOperator, left: Typeset, right: Typeset): Typeset {
  const binding = BINDING_OF[operator];
  if (operator === '/') return { tex: `\\frac{${left.tex}}{${right.tex}}`, binding: BINDING.negation };
  if (operator === '^') return { tex: `{${atLeast(ATOM, left)}}^{${right.tex}}`, binding };
  if (operator === '*') {
    const factor = atLeast(binding, right);
    const joiner = /^(\{|\\frac)*\d/.test(factor) ? ' \\cdot ' : ' \\, ';
    return { tex: atLeast(binding, left) + joiner + factor, binding };
  }
  return { tex: `${atLeast(binding, left)} ${SIGNS[operator] ?? operator} ${atLeast(binding + 1, right)}`, binding };
}

function typesetCall(name: string, args: readonly Typeset[]): Typeset {
  const inside = args.map(({ tex }) => tex).join(',\\ ');
  if (name === 'sqrt') return { tex: `\\sqrt{${inside}}`, binding: BINDING.power };
  if (name === 'hypot') {
    return { tex: `\\sqrt{${args.map((arg) => `{${atLeast(ATOM, arg)}}^2`).join(' + ')}}`, binding: BINDING.power };
  }
  if (name === 'abs') return { tex: `\\left|${inside}\\right|`, binding: ATOM };
  if (name === 'exp') return { tex: `e^{${inside}}`, binding: BINDING.power };
  return { tex: `${OPERATORS[name] ?? `\\operatorname{${name}}`}${bracket(inside)}`, binding: BINDING.power };
}
