import { drawingOf, partsIn } from '../../../../../test/support/structure-figures.js';
import { distance } from '../../../mechanics/numerics/plane.js';
import { distanceToSegment } from '../../page/geometry.js';

const slopeOf = ([from, to]) => (Math.atan(Math.abs((to.y - from.y) / (to.x - from.x))) * 180) / Math.PI;

test.each(['pulley-compound', 'pulley-frame', 'pulley-ring', 'crane truss', 'two pegs', 'belt drive', 'becket'])(
  'in %s, each wrap lies on its rim and each strand leaves it on a tangent',
  (name) => {
    const { wheels, wraps, strands } = partsIn(drawingOf(name));
    expect(wraps).toHaveLength(wheels.length);
    for (const wrap of wraps) {
      const wheel = wheels.find(({ center, radius }) =>
        wrap.every((at) => Math.abs(distance(at, center) - radius) < 1e-6),
      );
      const leaving = strands.filter((strand) =>
        strand.some((end) => [wrap[0], wrap.at(-1)].some((own) => distance(end, own) < 1e-6)),
      );
      expect(leaving.length).toBeGreaterThan(0);
      for (const strand of leaving) expect(distanceToSegment(wheel.center, strand)).toBeCloseTo(wheel.radius, 6);
    }
  },
);

test('a rope over a pulley wraps the top half', () => {
  const {
    wheels: [{ center, radius }],
    wraps: [wrap],
  } = partsIn(drawingOf('pulley-with-couple'));
  expect(Math.min(...wrap.map(({ y }) => y))).toBeCloseTo(center.y, 6);
  expect(Math.max(...wrap.map(({ y }) => y))).toBeCloseTo(center.y + radius, 0);
});

test.each(['ideal pulleys', 'ideal tackle'])('%s are drawn with a size, side by side, on upright strands', (name) => {
  const { wheels, strands } = partsIn(drawingOf(name));
  for (const strand of strands) expect(slopeOf(strand)).toBeCloseTo(90, 1);
  expect(new Set(wheels.map(({ center }) => Math.round(center.x))).size).toBe(wheels.length);
  for (const { radius } of wheels) expect(radius).toBeGreaterThan(10);
});

test('strands keep their slope round an ideal pulley', () => {
  const [first, second] = partsIn(drawingOf('trolley on a rope', { t: 25 })).strands;
  expect([first, second].map(slopeOf)).toEqual([expect.closeTo(25, 1), expect.closeTo(25, 1)]);
});

test('a pull along a rope has its angle marked once', () => {
  expect(drawingOf('small pulleys', { t: 40 }).texts.filter((text) => text.endsWith('°'))).toEqual(['40°']);
});

test('whole turns on a drum are written out', () => {
  expect(drawingOf('friction-capstan', { n: 1 }).texts).toContain('+ 1 full turn');
  expect(drawingOf('friction-capstan', { n: 0 }).texts.join()).not.toContain('turn');
});

test('the lesser of two weights on a pulley is its own', () => {
  expect(drawingOf('ideal tackle', { W: 900 }).texts).toEqual(expect.arrayContaining(['900 N', 'weight 30 N']));
});
