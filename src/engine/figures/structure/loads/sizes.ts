import { compile } from '../../../expressions/compile.js';
import type { Formula } from '../../../expressions/formula.js';
import { namesIn } from '../../../expressions/syntax.js';
import { nameTex } from '../../../expressions/tex.js';
import { numberOf } from '../../../expressions/types.js';
import type { Size } from '../../../mechanics/structure/layout/types.js';
import { statedParameters } from '../../../problems/texts.js';
import { MASS, sameDimension, type Dimension } from '../../../quantities/dimension.js';
import { formatNumber, formatQuantity } from '../../../quantities/format.js';
import { parseUnit } from '../../../quantities/unit.js';
import { sizeOf } from '../../../quantities/working-units.js';
import { formulaTex } from '../../givens/equations.js';
import { each, type Varied } from '../../givens/varied.js';
import type { Stage } from '../stage.js';

/** How big a load is, as it is written beside an arrow that already shows its sense. */
export interface Written {
  readonly text: string;
  /** −1 if the arrow points against the load's own direction, and 0 if there is no load. */
  readonly sense: number;
}

const GRAVITY = 9.81;
const LEADING_MINUS = /^-(?!.* [-+] )/;

export function writeSize(stage: Stage, size: Varied<Size>, formula: Formula, dimension: Dimension): Written {
  const { givens, sheet } = stage;
  const { known, perUnknown } = size.actual;
  const given = givens.of(
    each(size, (own) => Math.abs(own.known)),
    numberOf(dimension),
  );
  if (perUnknown.size === 0 && given.kind !== 'secret') {
    const isIdle = given.name === undefined && onlyRatiosAreAsked(stage);
    return { text: isIdle ? '$W$' : givens.use(given), sense: Math.sign(known) };
  }
  if (perUnknown.size > 0 && known !== 0 && given.kind !== 'secret') {
    // The known part has a unit, which the formula as it was written lacks.
    const terms = [...perUnknown].map(([name, factor]) => {
      const count = Math.abs(factor) === 1 ? '' : formatNumber(Math.abs(factor), { locale: sheet.locale, figures: 5 });
      return `${factor < 0 ? '−' : '+'} ${count}$${nameTex(name)}$`;
    });
    const text = [...terms, `${known < 0 ? '−' : '+'} ${givens.use(given)}`].join(' ');
    return { text: text.replace(/^\+ /, '').replace(/^− /, '−'), sense: 1 };
  }
  const tex = formulaTex({ formula, scope: givens.instance.scope }, new Map(), givens, sheet.locale);
  return { text: `$${tex.replace(LEADING_MINUS, '')}$`, sense: LEADING_MINUS.test(tex) ? -1 : 1 };
}

/** With one load and no force among the answers, its size cancels. */
function onlyRatiosAreAsked({ layout, givens }: Stage): boolean {
  const { form, solution } = givens.instance;
  const [load, ...others] = layout.loads;
  const isLoneWeight =
    load?.kind === 'force' && load.written === 'weight' && others.length === 0 && load.formula.names.size === 0;
  const hasGiven = solution?.type === 'structure' && solution.definition.template.tree.given !== undefined;
  const isForceless = [...form.asked].every((result) => {
    const type = form.environment.typeOf(result);
    return type?.kind !== 'number' || (type.dimension.force === 0 && type.dimension.mass === 0);
  });
  return isLoneWeight && !hasGiven && isForceless;
}

/** The mass in a weight that is written `m * g`. Turning it into a force is the student's work. */
export function writeMass(stage: Stage, { expression }: Formula): string | undefined {
  if (expression.kind !== 'binary' || expression.operator !== '*') return undefined;
  const { givens, sheet, layout } = stage;
  const { problem, scope, form } = givens.instance;
  const metric = parseUnit('m/s^2');
  for (const [mass, gravity] of [
    [expression.left, expression.right],
    [expression.right, expression.left],
  ] as const) {
    const names = [...namesIn(gravity)];
    if (mass.kind !== 'name' || names.some((name) => !problem.parameters.has(name))) continue;
    const g = Number(compile(gravity, problem.units)(scope));
    const unit = problem.parameters.get(mass.name)?.unit;
    const isMass = layout.unknowns.includes(mass.name) || (unit && sameDimension(unit.dimension, MASS));
    if (!isMass || Math.abs(g / sizeOf(metric, problem.units) / GRAVITY - 1) > 0.025) continue;
    const stated = statedParameters(form);
    const shownIn = ['ft', 'in'].includes(problem.units.length.symbol) ? parseUnit('ft/s^2') : metric;
    const value = `$g$ = ${formatQuantity(g / sizeOf(shownIn, problem.units), shownIn, { locale: sheet.locale })}`;
    if (!names.some((name) => stated.has(name))) {
      sheet.note(value);
      sheet.say('figure.values', { values: [value] });
    }
    if (!unit) return `$${nameTex(mass.name)}$`;
    return givens.use(
      givens.of(
        each(givens.instances, (own) => Number(own.scope.get(mass.name))),
        numberOf(MASS),
      ),
    );
  }
  return undefined;
}
