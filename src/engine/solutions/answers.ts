import { nodesOf } from '../expressions/syntax.js';
import { nameTex } from '../expressions/tex.js';
import { figuresFor } from '../marking/format-reference.js';
import { message, type Message, type MessageValue } from '../messages/message.js';
import type { Answer } from '../problems/problem.js';
import { fillText, optionText } from '../problems/texts.js';
import { answerValue } from '../problems/variants/references.js';
import { unitTex } from '../quantities/format.js';
import { RADIAN } from '../quantities/unit.js';
import { arithmeticTex, inNumbers, type Arithmetic } from './arithmetic.js';
import { chainOf, converting, formulaTex } from './chain.js';
import { formulaFor } from './formula.js';
import { pointTex } from './geometry/parts.js';
import { functionTex } from './integrals.js';
import { answerTex } from './labels.js';
import type { Sheet } from './sheet.js';
import type { Equation } from './steps.js';
import { settled, withNumbers } from './substitute.js';

/** The last step: each answer's formula, evaluated with the variant's numbers and converted to its unit. */
export function writeAnswers(sheet: Sheet): void {
  const { answers } = sheet.instance.form;
  sheet.step(message('solution.answers', { count: answers.length }));
  for (const answer of answers) writeAnswer(sheet, answer);
}

function writeAnswer(sheet: Sheet, answer: Answer): void {
  const { problem, parameters, results } = sheet.instance;
  const value = answerValue(answer, results);
  const label = answer.label
    ? fillText(answer.label, problem, parameters, sheet.locale).trim()
    : `$${answerTex(answer)}$`;
  if (typeof value === 'string') return writeChoice(sheet, answer, label, value);
  if (typeof value === 'number') return writeNumber(sheet, answer, symbolOf(sheet, answer, label), value);
  if (answer.kind === 'vector') return writeVector(sheet, answer, value.map(Number));
  sayWords(
    sheet,
    label,
    value.length > 0 ? value.map((item) => `$${nameTex(String(item))}$`) : message('solution.none'),
  );
}

/** The TeX that ends a label such as "Area, $A$". Any other label heads its answer, under the working's own symbol. */
function symbolOf(sheet: Sheet, { name, formulas: [{ expression }] }: Answer, label: string): string {
  const [, symbol] = /(?:^|[,،:]\s)\$([^$]+)\$$/.exec(label) ?? [];
  if (symbol !== undefined) return symbol;
  sheet.say(message('solution.label', { label }));
  return (expression.kind === 'name' ? sheet.symbols.get(expression.name) : undefined) ?? nameTex(name);
}

function sayWords(sheet: Sheet, label: string, value: MessageValue): void {
  sheet.say(message(/[?؟:]$/.test(label) ? 'solution.reply' : 'solution.word', { label, value }));
}

function writeNumber(sheet: Sheet, answer: Answer, symbol: string, value: number): void {
  const equation = { ...numberEquation(sheet, answer, symbol, 0, value), answer: answer.name };
  if (answer.kind === 'symbolic') writeFormula(sheet, answer, equation);
  else sheet.add({ ...equation, note: answer.kind === 'memberForce' ? senseOf(value) : undefined });
}

function writeVector(sheet: Sheet, answer: Answer, components: readonly number[]): void {
  const [symbol, { unit }] = [nameTex(answer.name), answer];
  components.forEach((component, index) => {
    sheet.add(numberEquation(sheet, answer, `{${symbol}}_{${'xyz'[index] ?? index + 1}}`, index, component));
  });
  const figures = figuresFor(components, { value: components }, answer);
  sheet.display(`\\boxed{${symbol} = ${pointTex(sheet, components, figures)}${unit ? `\\,${unitTex(unit)}` : ''}}`);
}

function numberEquation(sheet: Sheet, answer: Answer, symbol: string, index: number, value: number): Equation {
  const { unit, unitSize, formulas } = answer;
  const { formula, arithmetic } = chainOf(sheet, (formulas[index] ?? formulas[0]).expression);
  const working =
    unit?.isAngle && arithmetic && givesRadians(arithmetic)
      ? { value: value * unitSize, unit: RADIAN }
      : sheet.amount(value * unitSize, unit?.isAngle ? 'angle' : unit?.dimension);
  const final = { value, unit, figures: figuresFor(value, { value }, answer) };
  const isSame = formula !== undefined && lettersOf(formula) === lettersOf(symbol);
  const amounts = converting(working, final) ?? final;
  return { kind: 'equation', symbol, formula: isSame ? undefined : formula, arithmetic, ...amounts };
}

/** A calculator gives degrees for an arctangent or a sum of angles, but not for a ratio such as TL/GJ. */
function givesRadians(arithmetic: Arithmetic): boolean {
  return !nodesOf(arithmetic).some((node) =>
    node.kind === 'call' ? /^a(sin|cos|tan)/.test(node.name) : node.kind === 'number' && node.unit?.isAngle,
  );
}

/** What a symbol reads as, however its TeX is written. */
const lettersOf = (tex: string): string => tex.replace(/\\text|\\mathrm|[\\{}\s]/g, '');

function senseOf(force: number): Message | undefined {
  return force === 0 ? undefined : message(force > 0 ? 'solution.tension' : 'solution.compression');
}

function writeChoice(sheet: Sheet, answer: Answer, label: string, word: string): void {
  const test = settled(answer.formulas[0].expression, sheet.instance);
  if (test.kind === 'binary' && /[<>]/.test(test.operator)) {
    const holds = Number(answer.formulas[0].evaluate(sheet.instance.results));
    const numbers = arithmeticTex(withNumbers(test, sheet.instance), holds, sheet.locale);
    const note = message(holds ? 'solution.holds' : 'solution.fails');
    sheet.add({ kind: 'display', pieces: [`${formulaTex(sheet, test)}:`, `\\quad ${numbers}`], note });
  }
  sayWords(sheet, label, optionText(answer, word));
}

/** The formula, and then its value in this variant, by which the student can check it against the working. */
function writeFormula(sheet: Sheet, answer: Answer, equation: Equation): void {
  const formula = formulaFor(answer, sheet.instance);
  if (formula) {
    const inSymbols = functionTex(formula, sheet.locale);
    return sheet.add({ ...equation, formula: inSymbols, arithmetic: inNumbers(formula), isFormulaAsked: true });
  }
  const variables = (answer.variables ?? []).map((name) => `$${nameTex(name)}$`);
  sheet.say(message('solution.symbolic.keep', { variables }));
  sheet.add(equation);
}
