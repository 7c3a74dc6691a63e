import { boundsOf, distance, type Vector } from '../../../mechanics/numerics/plane.js';
import { steps } from '../../../mechanics/numerics/sums.js';
import type { ForceLoad, Layout, Point } from '../../../mechanics/structure/layout/types.js';
import { message } from '../../../messages/message.js';
import { translate } from '../../../messages/translate.js';
import { DOWN, frameAt, least, meanOf, opposite, RIGHT, step, UP } from '../../page/geometry.js';
import { COLOURS, filled } from '../../page/inks.js';
import { labelAt, lettering, line, polygon, type Lettering } from '../../page/marks.js';
import { encloses } from '../../page/polygons.js';
import { placesOnLeaders, type Option } from '../../page/sheet.js';
import type { Block } from '../bodies/blocks.js';
import { ROPE } from '../cables/cables.js';
import { isCollar } from '../ground/collars.js';
import { rimOf } from '../measures/radii.js';
import { placeOf, wheelAt, type Stage } from '../stage.js';
import { isNamed } from '../words/names.js';

const BOX_HEIGHT = 36;

/** Places for a label inside a block, the nearest to `rise` above its middle first. */
export function placesInBlock(words: Lettering, { corners, thin }: Block, rise: number): Option[] {
  const { min, max } = boundsOf(corners);
  const across = (low: number, high: number): number[] => steps(low, high, Math.min(40, Math.ceil((high - low) / 4)));
  const inside = across(min.x, max.x)
    .flatMap((x) => across(min.y, max.y).map((y) => ({ x, y })))
    .filter((spot) => encloses([corners], spot));
  const middle = meanOf(inside.length > 0 ? inside : corners);
  const ideal = step(middle, UP, thin ? rise / 3 : rise);
  return [ideal, ...inside].map((spot) => ({ marks: [labelAt(words, spot)], cost: distance(spot, ideal) / 2 }));
}

/** A weight on a cable, a ring or a pulley is drawn as the thing that hangs there. */
function hangs({ roles }: Stage, name: string): boolean {
  const bodies = roles.bodiesAt(name);
  if (bodies.length > 0) return bodies.every((body) => roles.isYoke(body));
  return !roles.isRigid(name) && !roles.isSupported(name);
}

function drawHanging(stage: Stage, point: Point, words: Lettering): void {
  const at = placeOf(stage, point);
  const half = Math.max(21, words.width / 2 + 6);
  const shortest = stage.roles.isLoose(point.name) ? 0 : wheelAt(stage, point.name) + 26;
  const options = [0, 20, 45, 70, 100, 140].map((more) => {
    const top = step(at, DOWN, shortest + more);
    const place = frameAt(top, RIGHT);
    const corners = [place(-half, 0), place(half, 0), place(half, -BOX_HEIGHT), place(-half, -BOX_HEIGHT)];
    const box = polygon(corners, { ...filled(COLOURS.wood, 'wheel', 1.4), opaque: true, weight: 3 });
    return { marks: [labelAt(words, place(0, -BOX_HEIGHT / 2)), line([at, top], ROPE), box], cost: more };
  });
  stage.sheet.choose(options);
}

/** Of several weights at one point, the greatest is the load, and an unknown is the greatest. */
function isMainWeight({ layout }: Stage, load: ForceLoad): boolean {
  const weights = layout.loads.filter(
    (other): other is ForceLoad => other.kind === 'force' && other.written === 'weight' && other.at === load.at,
  );
  return least(weights, ({ size }) => (size.perUnknown.size > 0 ? -Infinity : -size.known)) === load;
}

/** Shows a weight as a block, a hanging load or a pulley's own weight. Returns false if it needs an arrow instead. */
export function drawWeight(stage: Stage, load: ForceLoad, size: string, isMass: boolean): boolean {
  const { sheet, roles, blocks, layout } = stage;
  const { at: point } = load;
  const [block, wheel, isMain] = [blocks.get(point.name), wheelAt(stage, point.name), isMainWeight(stage, load)];
  const isTiedBelow = tiesAt(layout, point).some((run) => run.y < -0.9);
  const isOnCollar = layout.supports.some((support) => support.at === point && isCollar(stage, support));
  const words = lettering(size);
  if (block && isMain) {
    const rise = isNamed(stage, point.name) ? -8 : 0;
    sheet.label(words, meanOf(block.corners), {}, placesInBlock(words, block, rise));
  } else if (!block && isMain && !isTiedBelow && hangs(stage, point.name)) drawHanging(stage, point, words);
  else if (isOnCollar || (wheel > 0 && (block || hangs(stage, point.name) || roles.isSupported(point.name)))) {
    const text = translate(message(isMass ? 'figure.ownMass' : 'figure.ownWeight', { size }), sheet.locale);
    const spots = rimOf(placeOf(stage, point), Math.max(9, 0.8 * wheel)).slice(0, 8);
    sheet.choose(spots.flatMap((spot) => placesOnLeaders(lettering(text, COLOURS.load), spot)));
  } else return false;
  return true;
}

/** The directions of the cables that are tied to a point, and not of those that pass round a pulley there. */
function tiesAt({ cables }: Layout, point: Point): Vector[] {
  return cables.flatMap(({ stops, runs }) =>
    stops.flatMap((stop, index) => {
      if (stop.kind !== 'tie' || stop.at !== point) return [];
      const [arriving, leaving] = [runs[index - 1], runs[index]];
      return [...(arriving ? [opposite(arriving.direction)] : []), ...(leaving ? [leaving.direction] : [])];
    }),
  );
}
