import { namesIn, type Expression } from '../expressions/syntax.js';
import { expressionTex, nameTex } from '../expressions/tex.js';
import { message, type Message } from '../messages/message.js';
import { withInputs } from '../problems/parameters/bind.js';
import type { Parameter } from '../problems/parameters/parameter.js';
import type { Answer } from '../problems/problem.js';
import { fillText } from '../problems/texts.js';
import { answerValue } from '../problems/variants/references.js';
import { unitTex } from '../quantities/format.js';
import { arithmeticTex, inNumbers } from './arithmetic.js';
import { formulaFor } from './formula.js';
import { functionTex } from './integrals.js';
import { amountTex, type Sheet } from './sheet.js';
import type { Amount, Equation } from './steps.js';
import { settled, withNumbers } from './substitute.js';

/** The last step: each answer's formula, evaluated with the variant's numbers and converted to its unit. */
export function writeAnswers(sheet: Sheet): void {
  const { problem, form } = sheet.instance;
  const formulas = form.answers.flatMap((answer) => answer.formulas);
  const used = withInputs(
    problem,
    formulas.flatMap(({ expression }) => [...namesIn(settled(expression, sheet.instance))]),
  );
  const data = [...problem.parameters.values()].filter(({ name, type }) => used.has(name) && type.kind === 'number');
  if (data.length > 0) {
    sheet.step(message('solution.data'));
    sheet.say(message('solution.data.intro'));
    for (const parameter of data) writeParameter(sheet, parameter);
  }
  sheet.step(message('solution.answers', { count: form.answers.length }));
  for (const answer of form.answers) writeAnswer(sheet, answer);
}

const differ = (a: Amount, b: Amount): boolean =>
  a.unit !== undefined && Math.abs(a.value - b.value) > 1e-9 * Math.abs(a.value);

function writeParameter(sheet: Sheet, parameter: Parameter): void {
  const { name, type, unit } = parameter;
  const { parameters, scope } = sheet.instance;
  const measure = type.kind === 'number' ? (type.isAngle ? 'angle' : type.dimension) : undefined;
  const working = sheet.amount(Number(scope.get(name)), measure);
  const stated = { value: Number(parameters[name]), unit };
  const symbol = nameTex(name);
  if (parameter.kind === 'derived' && parameter.figures === undefined) {
    sheet.add({ kind: 'equation', symbol, ...chainOf(sheet, parameter.formula.expression), ...working });
  } else {
    sheet.add({ kind: 'equation', symbol, ...(differ(stated, working) ? { ...stated, converted: working } : working) });
  }
}

function formulaTex(sheet: Sheet, expression: Expression): string {
  return expressionTex(expression, { locale: sheet.locale, name: (name) => sheet.symbols.get(name) });
}

/** A formula in symbols and then in numbers. A lone name needs no numbers, and a lone number no symbols. */
function chainOf(sheet: Sheet, written: Expression): Pick<Equation, 'formula' | 'arithmetic'> {
  const expression = settled(written, sheet.instance);
  const formula = namesIn(expression).size > 0 ? formulaTex(sheet, expression) : undefined;
  const isLone = expression.kind === 'name' || (expression.kind === 'unary' && expression.operand.kind === 'name');
  return isLone ? { formula } : { formula, arithmetic: withNumbers(expression, sheet.instance) };
}

/** The symbol that the student saw beside the box: a label's closing TeX, as in "Area, $A$", or else the name. */
function symbolOf({ instance: { problem, parameters }, locale }: Sheet, { name, label, kind }: Answer): string {
  const text = label && kind !== 'vector' ? fillText(label, problem, parameters, locale) : '';
  return /(?:^|[,،:]\s)\$([^$]+)\$$/.exec(text.trim())?.[1] ?? nameTex(name);
}

function writeAnswer(sheet: Sheet, answer: Answer): void {
  const value = answerValue(answer, sheet.instance.results);
  const symbol = symbolOf(sheet, answer);
  if (answer.kind === 'choice') return writeChoice(sheet, answer, String(value));
  if (typeof value === 'number') {
    if (answer.kind === 'symbolic') return writeFormula(sheet, answer, symbol, value);
    const note = answer.kind === 'memberForce' ? senseOf(value) : undefined;
    return sheet.add({ ...numberEquation(sheet, answer, symbol, 0, value), note, answer: answer.name });
  }
  const items = typeof value === 'string' ? [value] : value;
  if (answer.kind === 'set') {
    const names = items.length > 0 ? items.map((item) => `$${nameTex(String(item))}$`) : message('solution.none');
    return sheet.say(message('solution.word', { symbol, value: names }));
  }
  items.forEach((component, index) => {
    sheet.add(numberEquation(sheet, answer, `{${symbol}}_{${'xyz'[index] ?? index + 1}}`, index, Number(component)));
  });
  const components = items.map((component) => amountTex({ value: Number(component) }, sheet.locale));
  sheet.display(
    `\\boxed{${symbol} = \\left(${components.join(';\\ ')}\\right)${answer.unit ? `\\,${unitTex(answer.unit)}` : ''}}`,
  );
}

function numberEquation(sheet: Sheet, answer: Answer, symbol: string, index: number, value: number): Equation {
  const { unit, unitSize, formulas } = answer;
  const { formula, arithmetic } = chainOf(sheet, (formulas[index] ?? formulas[0]).expression);
  const working = sheet.amount(value * unitSize, unit?.isAngle ? 'angle' : unit?.dimension);
  const final = { value, unit };
  const isSame = formula !== undefined && lettersOf(formula) === lettersOf(symbol);
  const amounts = differ(final, working) ? { ...working, converted: final } : final;
  return { kind: 'equation', symbol, formula: isSame ? undefined : formula, arithmetic, ...amounts };
}

/** What a symbol reads as, however its TeX is written. */
const lettersOf = (tex: string): string => tex.replace(/\\text|\\mathrm|[\\{}\s]/g, '');

function senseOf(force: number): Message | undefined {
  return force === 0 ? undefined : message(force > 0 ? 'solution.tension' : 'solution.compression');
}

function writeChoice(sheet: Sheet, answer: Answer, word: string): void {
  const test = settled(answer.formulas[0].expression, sheet.instance);
  if (test.kind === 'binary' && /[<>]/.test(test.operator)) {
    const holds = Number(answer.formulas[0].evaluate(sheet.instance.results));
    const numbers = arithmeticTex(withNumbers(test, sheet.instance), holds, sheet.locale);
    const note = message(holds ? 'solution.holds' : 'solution.fails');
    sheet.add({ kind: 'display', pieces: [`${formulaTex(sheet, test)}:`, `\\quad ${numbers}`], note });
  }
  const text = answer.shownAs?.get(word);
  const value = text ? { text } : word === 'yes' || word === 'no' ? message(`solution.${word}`) : word;
  sheet.say(message('solution.word', { symbol: nameTex(answer.name), value }));
}

/** The formula, and then its value in this variant, by which the student can check it against the working. */
function writeFormula(sheet: Sheet, answer: Answer, symbol: string, value: number): void {
  const formula = formulaFor(answer, sheet.instance);
  const equation = { ...numberEquation(sheet, answer, symbol, 0, value), answer: answer.name };
  if (formula) {
    const inSymbols = functionTex(formula, sheet.locale);
    return sheet.add({ ...equation, formula: inSymbols, arithmetic: inNumbers(formula), isFormulaAsked: true });
  }
  const variables = (answer.variables ?? []).map((name) => `$${nameTex(name)}$`);
  sheet.say(message('solution.symbolic.keep', { variables }));
  sheet.add(equation);
}
