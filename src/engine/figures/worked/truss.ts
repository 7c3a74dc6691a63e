import type { Layout } from '../../mechanics/structure/layout/types.js';
import { message } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import type { Instance } from '../../problems/variants/instance.js';
import { formatNumber, formatQuantity, formatUnit } from '../../quantities/format.js';
import type { Unit } from '../../quantities/unit.js';
import { contextOf } from '../drawing.js';
import type { Figure } from '../figure.js';
import { constant } from '../givens/varied.js';
import { between, leftOf, opposite, step, towards } from '../page/geometry.js';
import { COLOURS, type Ink } from '../page/inks.js';
import { labelAt, lettering, line, reachOf } from '../page/marks.js';
import { fitView, leastGap } from '../page/view.js';
import { drawParts } from '../structure/bodies/parts.js';
import { drawSupports } from '../structure/ground/supports.js';
import { placeOf, stageOf } from '../structure/stage.js';
import { namePoints } from '../structure/words/names.js';
import { finish } from './bare-body.js';

/** Weight, dashes and a letter say the same as the colour, for a reader who cannot see it. */
const STATES = {
  tension: { letter: ' (T)', ink: { stroke: COLOURS.reaction, width: 2.4 } },
  compression: { letter: ' (C)', ink: { stroke: COLOURS.load, width: 6 } },
  noForce: { letter: '', ink: { stroke: COLOURS.thin, width: 1.2, dashes: '5 4' } },
} as const satisfies Record<string, { letter: string; ink: Omit<Ink, 'layer'> }>;

const ROOM = { width: 480, height: 280 };

/** The force in each member. `forces` are in `unit`, with tension positive. */
export function trussFigure(
  instance: Instance,
  locale: string,
  layout: Layout,
  forces: ReadonlyMap<string, number>,
  unit?: Unit,
): Figure {
  const points = [...layout.points.values()];
  const detail = { length: leastGap(points.map(({ x }) => x)), pixels: 140 };
  const stage = stageOf(contextOf(instance, locale), constant(layout), () => fitView(points, { room: ROOM, detail }));
  const { sheet } = stage;
  const solved = layout.members.flatMap((member) => {
    const force = forces.get(member.name);
    if (force === undefined) return [];
    const state = force > 0 ? 'tension' : force < 0 ? 'compression' : 'noForce';
    return [
      { name: member.name, force, state, ends: [placeOf(stage, member.from), placeOf(stage, member.to)] } as const,
    ];
  });
  drawParts(stage, { ...layout, members: layout.members.filter(({ name }) => !forces.has(name)) });
  sheet.draw(...solved.map(({ ends, state }) => line(ends, { layer: 'bar', ...STATES[state].ink })));
  drawSupports(stage);
  namePoints(stage);
  for (const { name, force, state, ends } of solved) {
    const { letter, ink } = STATES[state];
    const words = lettering(formatNumber(Math.abs(force), { locale, figures: 3 }) + letter, ink.stroke, 13);
    const left = leftOf(towards(...ends));
    const sides = left.y + left.x / 9 > 0 ? [left, opposite(left)] : [opposite(left), left];
    const places = [0.5, 0.38, 0.62, 0.28, 0.72].flatMap((share, order) =>
      sides.map((side) => ({
        marks: [labelAt(words, step(between(...ends, share), side, ink.width / 2 + 3 + reachOf(words, side)))],
        cost: 4 * order,
      })),
    );
    sheet.label(words, between(...ends), {}, places);
    sheet.say('figure.memberForce', {
      name,
      size: formatQuantity(Math.abs(force), unit, { locale }),
      state: message(`figure.${state}`),
    });
  }
  const key = (['tension', 'compression'] as const).map(
    (state) => `${STATES[state].letter} ${translate(message(`figure.${state}`), locale)}`,
  );
  sheet.note([...(unit ? [`[${formatUnit(unit)}]`] : []), key.join(';')].join('').trim());
  return finish(sheet, 'figure.title.truss');
}
