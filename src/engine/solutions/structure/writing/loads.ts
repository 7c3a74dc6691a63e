import { expressionTex } from '../../../expressions/tex.js';
import type { CoupleLoad, ForceLoad, Layout } from '../../../mechanics/structure/layout/types.js';
import type { StructureSolution } from '../../../mechanics/structure/solution.js';
import { message } from '../../../messages/message.js';
import { FORCE, MOMENT } from '../../../quantities/dimension.js';
import type { Sheet } from '../../sheet.js';
import { settled, withNumbers } from '../../substitute.js';
import { tag } from '../method/symbols.js';

type Load = ForceLoad | CoupleLoad;

/** Where each load's number comes from, if the problem does not state it: W = m g, or a change of units. */
export function writeLoads({ layout, definition }: StructureSolution, sheet: Sheet): void {
  const loads = layout.loads.filter(
    (load): load is Load =>
      load.kind !== 'distributed' && ![...load.formula.names].some((name) => definition.freeTypes.has(name)),
  );
  const distinct = new Map(loads.map((load) => [load.formula.source, load]));
  const worked = [...distinct.values()].filter((load) => needsWorking(load, sheet));
  if (worked.length > 0) sheet.step(message('statics.loads'));
  for (const load of worked) writeLoad(load, sheet, worked.length === 1);
  const weight = definition.template.tree.given ? undefined : weightThatCancels(layout, sheet);
  if (weight) sheet.say(message('statics.anyWeight', { weight: sheet.tex(weight, FORCE) }));
}

function needsWorking({ formula, kind }: Load, sheet: Sheet): boolean {
  const written = settled(formula.expression, sheet.instance);
  const size = written.kind === 'unary' ? written.operand : written;
  if (size.kind !== 'name') return size.kind !== 'number';
  const stated = sheet.instance.problem.parameters.get(size.name)?.unit;
  return stated !== undefined && stated.factor !== sheet.unit(kind === 'force' ? FORCE : MOMENT)?.factor;
}

function writeLoad(load: Load, sheet: Sheet, isAlone: boolean): void {
  const { instance, locale } = sheet;
  const written = settled(load.formula.expression, instance);
  const size = written.kind === 'unary' ? written.operand : written;
  const measure = load.kind === 'force' ? FORCE : MOMENT;
  const value = size === written ? load.size.known : -load.size.known;
  const formula = expressionTex(size, { locale });
  if (size.kind === 'name') {
    const stated = {
      value: Number(instance.parameters[size.name]),
      unit: instance.problem.parameters.get(size.name)?.unit,
    };
    return sheet.add({ kind: 'equation', symbol: formula, ...stated, converted: sheet.amount(value, measure) });
  }
  const isWeight = load.kind === 'force' && load.written === 'weight';
  const isPlainW = isAlone && !instance.form.environment.typeOf('W');
  const names = isWeight ? { symbol: isPlainW ? 'W' : `W_{${tag(load.at.name)}}`, formula } : { symbol: formula };
  sheet.equation({ ...names, arithmetic: withNumbers(size, instance), value, measure });
}

/** A lone weight that the author wrote as a number, where only angles, lengths and coefficients are asked for. */
function weightThatCancels({ loads: [load, ...others] }: Layout, { instance: { form } }: Sheet): number | undefined {
  if (load?.kind !== 'force' || load.written !== 'weight' || others.length > 0 || load.formula.names.size > 0) {
    return undefined;
  }
  const types = [...form.asked].map((result) => form.environment.typeOf(result));
  return types.every((type) => type?.kind !== 'number' || type.dimension.force === 0) ? load.size.known : undefined;
}
