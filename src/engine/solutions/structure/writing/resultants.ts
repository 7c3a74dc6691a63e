import { nameTex } from '../../../expressions/tex.js';
import { distance } from '../../../mechanics/numerics/plane.js';
import { NOISE } from '../../../mechanics/numerics/sums.js';
import type { DistributedLoad, Size } from '../../../mechanics/structure/layout/types.js';
import { message } from '../../../messages/message.js';
import { FORCE, LENGTH, MOMENT } from '../../../quantities/dimension.js';
import { calc } from '../../arithmetic.js';
import type { Sheet, Working } from '../../sheet.js';

type Formulas = Pick<Working, 'formula' | 'arithmetic'>;

/** Replaces a distributed load by a force at the centroid of its diagram. */
export function writeResultant(sheet: Sheet, load: DistributedLoad): void {
  const { from, to, size, firstMoment, projected } = load;
  sheet.say(
    message(projected ? 'statics.resultant.projected' : 'statics.resultant.intro', { from: from.name, to: to.name }),
  );
  const isBalanced = (part: (of: Size) => number): boolean =>
    Math.abs(part(size)) * distance(from, to) <= NOISE * Math.abs(part(firstMoment));
  if (!isBalanced(({ known }) => known)) {
    const [area, centroid] = formulasOf(load);
    sheet.equation({ symbol: 'R', ...area, value: size.known, measure: FORCE });
    sheet.equation({ symbol: '\\bar{s}', ...centroid, value: firstMoment.known / size.known, measure: LENGTH });
  } else if (firstMoment.known !== 0) {
    sheet.say(message('statics.resultant.couple'));
    sheet.equation({ symbol: '\\int w\\,s\\,ds', value: firstMoment.known, measure: MOMENT });
  }
  for (const [name, rate] of size.perUnknown) {
    const part = ({ perUnknown }: Size): number => perUnknown.get(name) ?? 0;
    const centroid = isBalanced(part) ? [] : [`\\quad \\bar{s} = ${sheet.tex(part(firstMoment) / rate, LENGTH)}`];
    sheet.display(`R = ${sheet.tex(rate)}\\,${nameTex(name)}`, ...centroid);
  }
}

function formulasOf({
  from,
  to,
  shape,
  projected,
  intensityAt,
}: DistributedLoad): [area: Formulas, centroid: Formulas] {
  const length = distance(from, to);
  const loaded = projected ? Math.abs(to.x - from.x) : length;
  if (shape === 'curved') {
    const step = projected ? 'dx' : 'ds';
    return [{ formula: `\\int w\\,${step}` }, { formula: `\\frac{1}{R}\\int w\\,s\\,${step}` }];
  }
  const [start, end] = [intensityAt(0).known, intensityAt(length).known];
  if (start === end) return [{ arithmetic: calc`${start} * ${loaded}` }, { arithmetic: calc`${length} / 2` }];
  if (start === 0 || end === 0) {
    return [
      { arithmetic: calc`1 / 2 * ${start + end} * ${loaded}` },
      { arithmetic: calc`${start === 0 ? 2 : 1} / 3 * ${length}` },
    ];
  }
  return [
    { arithmetic: calc`(${start} + ${end}) / 2 * ${loaded}` },
    { arithmetic: calc`(${start} + 2 * ${end}) / (3 * (${start} + ${end})) * ${length}` },
  ];
}
