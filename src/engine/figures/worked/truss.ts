import { sum } from '../../mechanics/numerics/sums.js';
import type { Layout } from '../../mechanics/structure/layout/types.js';
import { message } from '../../messages/message.js';
import { translate } from '../../messages/translate.js';
import type { Instance } from '../../problems/variants/instance.js';
import { formatNumber, formatQuantity, formatUnit } from '../../quantities/format.js';
import type { Unit } from '../../quantities/unit.js';
import { contextOf } from '../drawing.js';
import type { Figure } from '../figure.js';
import { constant } from '../givens/varied.js';
import { between, leftOf, opposite, RIGHT, step, towards, type Segment } from '../page/geometry.js';
import { COLOURS, type Ink } from '../page/inks.js';
import { labelAt, labelBeside, lettering, line, reachOf } from '../page/marks.js';
import type { Sheet } from '../page/sheet.js';
import { fitView } from '../page/view.js';
import { drawParts } from '../structure/bodies/parts.js';
import { drawCable } from '../structure/cables/cables.js';
import { settleCables } from '../structure/cables/settle.js';
import { drawGrounds } from '../structure/ground/grounds.js';
import { drawSupports } from '../structure/ground/supports.js';
import { roomForMembers } from '../structure/scale.js';
import { placeOf, stageOf } from '../structure/stage.js';
import { namePoints } from '../structure/words/names.js';
import { finish } from './bare-body.js';

/** Weight, dashes and a letter say the same as the colour, for a reader who cannot see it. */
const STATES = {
  tension: { letter: ' (T)', ink: { layer: 'bar', stroke: COLOURS.reaction, width: 2.4 } },
  compression: { letter: ' (C)', ink: { layer: 'bar', stroke: COLOURS.load, width: 6 } },
  noForce: { letter: '', ink: { layer: 'bar', stroke: COLOURS.thin, width: 1.2, dashes: '5 4' } },
} as const satisfies Record<string, { letter: string; ink: Ink }>;

type State = keyof typeof STATES;

const ROOM = { width: 480, height: 300 };
/** Long enough for a force to be written beside it. */
const MEMBER = 124;
const TEXT_SIZE = 13;
/** As many as the working shows. */
const FIGURES = 4;
const [SAMPLE, SPACE] = [26, 20];

/** The force in each member. `forces` are in `unit`, with tension positive. */
export function trussFigure(
  instance: Instance,
  locale: string,
  layout: Layout,
  forces: ReadonlyMap<string, number>,
  unit?: Unit,
): Figure {
  const view = fitView([...layout.points.values()], { room: roomForMembers(layout, ROOM, MEMBER, 0.6) });
  const stage = stageOf(contextOf(instance, locale), constant(layout), () => view);
  const { sheet } = stage;
  const solved = layout.members.flatMap(({ name, from, to }) => {
    const force = forces.get(name);
    if (force === undefined) return [];
    const state: State = force > 0 ? 'tension' : force < 0 ? 'compression' : 'noForce';
    const ends: Segment = [placeOf(stage, from), placeOf(stage, to)];
    return [{ name, size: Math.abs(force), state, ends }];
  });
  settleCables(stage, new Set());
  drawParts(stage, { ...layout, members: layout.members.filter(({ name }) => !forces.has(name)) });
  sheet.draw(...solved.map(({ ends, state }) => line(ends, STATES[state].ink)));
  for (const cable of layout.cables) drawCable(stage, cable);
  drawSupports(stage, drawGrounds(stage).mounts);
  namePoints(stage);
  for (const { name, size, state, ends } of solved) {
    labelMember(sheet, ends, formatNumber(size, { locale, figures: FIGURES }), state);
    const quantity = formatQuantity(size, unit, { locale, figures: FIGURES });
    sheet.say('figure.memberForce', { name, size: quantity, state: message(`figure.${state}`) });
  }
  drawKey(sheet, new Set(solved.map(({ state }) => state)));
  if (unit) sheet.note(translate(message('figure.forcesIn', { unit: formatUnit(unit) }), locale));
  return finish(sheet, 'figure.title.truss');
}

function labelMember(sheet: Sheet, ends: Segment, size: string, state: State): void {
  const { letter, ink } = STATES[state];
  const words = lettering(size + letter, ink.stroke, TEXT_SIZE);
  const left = leftOf(towards(...ends));
  const sides = left.y + left.x / 9 > 0 ? [left, opposite(left)] : [opposite(left), left];
  const places = [0.5, 0.38, 0.62, 0.28, 0.72, 0.2, 0.8].flatMap((share, order) =>
    sides.map((side) => ({
      marks: [labelAt(words, step(between(...ends, share), side, ink.width / 2 + 3 + reachOf(words, side)))],
      cost: 4 * order,
    })),
  );
  sheet.label(words, between(...ends), {}, places);
}

/** A sample of each kind of line with its meaning, in a row under the truss. */
function drawKey(sheet: Sheet, shown: ReadonlySet<State>): void {
  const entries = (['tension', 'compression', 'noForce'] as const)
    .filter((state) => shown.has(state))
    .map((state) => {
      const { letter, ink } = STATES[state];
      return {
        ink,
        words: lettering(translate(message(`figure.${state}`), sheet.locale) + letter, COLOURS.line, TEXT_SIZE),
      };
    });
  const { min, max } = sheet.bounds;
  const y = min.y - 22;
  let x = (min.x + max.x + SPACE - sum(entries, ({ words }) => SAMPLE + 8 + words.width + SPACE)) / 2;
  for (const { ink, words } of entries) {
    const end = { x: x + SAMPLE, y };
    sheet.draw(line([{ x, y }, end], ink), labelBeside(words, end, RIGHT, 8));
    x = end.x + 8 + words.width + SPACE;
  }
}
