import { drawingOf, partsIn } from '../../../../../test/support/structure-figures.js';
import { between, distanceToSegment, meanOf, sidesOf, step, towards } from '../../page/geometry.js';
import { encloses } from '../../page/polygons.js';

const PILES = [
  'wedge',
  'upright wedge',
  'two wedges',
  'splitting wedge',
  'tied stack',
  'roped stack',
  'three sheets',
  'blocks in a row',
  'friction-stacked-blocks',
];

/** A block's corners, a hair inside it. */
const innerCorners = (block) => block.map((corner) => step(corner, towards(corner, meanOf(block)), 0.5));
const touches = (block, sides) => block.some((corner) => sides.some((side) => distanceToSegment(corner, side) < 0.01));

test.each(PILES)('in %s, the blocks touch one another and the ground, and sink into neither', (name) => {
  const { solids, surfaces } = partsIn(drawingOf(name));
  const ground = surfaces.flatMap((surface) => sidesOf(surface, false));
  expect(solids.length).toBeGreaterThan(1);
  expect(solids.some((block) => touches(block, ground))).toBe(true);
  for (const block of solids) {
    const others = solids.filter((other) => other !== block);
    expect(others.some((other) => touches(block, sidesOf(other, true)) || touches(other, sidesOf(block, true)))).toBe(
      true,
    );
    expect(others.flatMap(innerCorners).filter((corner) => encloses([block], corner))).toEqual([]);
    const onGround = ground.flatMap(([from, to]) => Array.from({ length: 60 }, (_, at) => between(from, to, at / 59)));
    expect(onGround.filter((spot) => encloses([innerCorners(block)], spot))).toEqual([]);
  }
});

test('a wedge has its true angle, and is driven by its thick end', () => {
  const {
    solids: [wedge],
    arrows,
  } = partsIn(drawingOf('wedge under a beam', { theta: 12 }));
  const slopes = sidesOf(wedge, true).map(([a, b]) =>
    Math.round((Math.atan(Math.abs((b.y - a.y) / (b.x - a.x))) * 180) / Math.PI),
  );
  expect(slopes.sort((a, b) => a - b)).toEqual([0, 12, 90, 90]);
  const push = arrows.find(([a, b]) => Math.abs(a.y - b.y) < 1e-6);
  expect(push[0].x).toBeGreaterThan(Math.max(...wedge.map(({ x }) => x)));
});

test('a block that a link holds stays on its pin, and the pile moves to it', () => {
  const { solids, pins } = partsIn(drawingOf('three sheets'));
  expect(pins.filter((pin) => solids.some((block) => encloses([block], pin)))).toHaveLength(1);
});

test('a block stands on the same floor as the crate that it is roped to', () => {
  const bottoms = partsIn(drawingOf('friction-two-blocks-pulley')).solids.map((own) =>
    Math.min(...own.map(({ y }) => y)),
  );
  expect(bottoms).toEqual([bottoms[0], expect.closeTo(bottoms[0], 2)]);
});

test('blocks whose points are close are drawn apart', () => {
  const [first, second] = partsIn(drawingOf('train of blocks')).solids.map((block) => block.map(({ x }) => x));
  expect(Math.max(Math.min(...first) - Math.max(...second), Math.min(...second) - Math.max(...first))).toBeGreaterThan(
    20,
  );
});

test('no force comes up through the floor', () => {
  const {
    arrows: [[tail]],
    solids: [block],
  } = partsIn(drawingOf('best angle'));
  expect(tail.y).toBeGreaterThan(meanOf(block).y);
});
