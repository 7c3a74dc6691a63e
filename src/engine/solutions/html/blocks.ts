import type { Message } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import { unitTex } from '../../quantities/format.js';
import { arithmeticTex } from '../arithmetic.js';
import { functionTex, integralTex } from '../integrals.js';
import { amountTex } from '../sheet.js';
import type { Block, Cell, Column, Equation, Step, Table } from '../steps.js';
import { mathHtml, proseHtml } from './math.js';

const wordsHtml = (text: Message, locale: string): string => proseHtml(translate(text, locale));

export function stepHtml({ title, blocks }: Step, locale: string): string {
  const body = withZerosJoined(blocks)
    .map((block) => blockHtml(block, locale))
    .join('\n');
  return `<li class="step"><h3>${wordsHtml(title, locale)}</h3>\n${body}</li>`;
}

const isBareZero = (block?: Block): block is Equation =>
  block?.kind === 'equation' &&
  block.value === 0 &&
  !(block.formula ?? block.integral ?? block.answer) &&
  (block.arithmetic?.kind ?? 'number') === 'number';

/** A run of like zeros takes one line: Ixy = Iyz = Izx = 0. */
function withZerosJoined(blocks: readonly Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const last = joined.at(-1);
    const isAlike =
      isBareZero(block) &&
      isBareZero(last) &&
      last.unit?.symbol === block.unit?.symbol &&
      last.note?.key === block.note?.key;
    if (isAlike) joined.splice(-1, 1, { ...block, symbol: `${last.symbol} = ${block.symbol}` });
    else joined.push(block);
  }
  return joined;
}

function blockHtml(block: Block, locale: string): string {
  switch (block.kind) {
    case 'prose':
      return `<p>${wordsHtml(block.text, locale)}</p>`;
    case 'display':
      return lineHtml(block.pieces, block.note, locale);
    case 'equation':
      return lineHtml(piecesOf(block, locale), block.note, locale);
    case 'balance':
      return lineHtml([`${block.label}:\\quad`, `${arithmeticTex(block.left, 0, locale)} = 0`], undefined, locale);
    case 'table':
      return tableHtml(block, locale);
    case 'picture':
      return `<figure dir="ltr">${block.svg}${block.caption ? `<figcaption dir="auto">${wordsHtml(block.caption, locale)}</figcaption>` : ''}</figure>`;
  }
}

/** Each piece is typeset apart, so that a narrow page breaks the line before an equals sign. */
function lineHtml(pieces: readonly string[], note: Message | undefined, locale: string): string {
  const math = pieces.map((piece) => mathHtml(`\\displaystyle ${piece}`)).join('');
  const remark = note ? ` <span class="note" dir="auto">(${wordsHtml(note, locale)})</span>` : '';
  return `<div class="equation" dir="ltr">${math}${remark}</div>`;
}

function piecesOf(equation: Equation, locale: string): string[] {
  const { symbol, formula, integral, integrated, arithmetic, value, unit, converted, answer, isFormulaAsked } =
    equation;
  const amounts = [equation, converted ?? []].flat().map((amount) => amountTex(amount, locale));
  if (answer !== undefined && !isFormulaAsked) amounts.push(`\\boxed{${amounts.pop()}}`);
  const isTrivial = !arithmetic || arithmetic.kind === 'number';
  const numbers = isTrivial
    ? undefined
    : arithmeticTex(arithmetic, unit?.isAngle ? value * unit.factor : value, locale);
  const sides = [
    isFormulaAsked ? `\\boxed{${formula}}` : formula,
    integral && integralTex(integral, locale),
    integrated && functionTex(integrated, locale),
    numbers,
    ...amounts,
  ].filter((side) => side !== undefined);
  return [symbol, ...[...new Set(sides)].map((side) => `{}= ${side}`)];
}

function cellHtml(cell: Cell, locale: string): string {
  if (cell === null) return '';
  if (typeof cell === 'object') return wordsHtml(cell, locale);
  return mathHtml(typeof cell === 'number' ? amountTex({ value: cell }, locale) : cell);
}

function headingHtml({ heading, unit }: Column, locale: string): string {
  return `<th scope="col">${cellHtml(heading, locale)}${unit ? `<br>${mathHtml(`(${unitTex(unit)})`)}` : ''}</th>`;
}

function tableHtml({ columns, rows, totals }: Table, locale: string): string {
  const row = ([head = null, ...cells]: readonly Cell[]): string =>
    `<tr><th scope="row">${cellHtml(head, locale)}</th>${cells.map((cell) => `<td>${cellHtml(cell, locale)}</td>`).join('')}</tr>`;
  const head = `<thead><tr>${columns.map((column) => headingHtml(column, locale)).join('')}</tr></thead>`;
  const foot = totals ? `<tfoot>${row(totals)}</tfoot>` : '';
  // A wide table scrolls, so the keyboard must be able to reach it.
  return `<div class="table" tabindex="0"><table>${head}<tbody>${rows.map(row).join('\n')}</tbody>${foot}</table></div>`;
}
