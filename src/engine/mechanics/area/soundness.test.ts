import {
  area,
  circle,
  expectResults,
  hole,
  polygon,
  rectangle,
  region,
  sector,
  whyRefused,
} from '../../../../test/support/bodies.js';

const { PI } = Math;
const plate = rectangle(0, 0, 4, 2);

test.each([
  ['parts that share a slanted edge', [polygon([0, 0], [3, 0], [0, 7]), polygon([3, 0], [3, 7], [0, 7])], 21],
  [
    'turned parts side by side',
    [rectangle(0, 0, 2, 1, { rotate: '30 deg' }), rectangle('2 * cos(30 deg)', 1, 2, 1, { rotate: '30 deg' })],
    4,
  ],
  ['tangent circles', [circle(0, 0, 2), circle(3, 4, 3)], 13 * PI],
  ['slices of one circle', [sector(0, 0, 1, 10, 100), sector(0, 0, 1, 100, 370)], PI],
  [
    'regions on two sides of one curve',
    [region([0, 1], 0, 'x^2'), { shape: 'region', y: [0, 1], between: [0, 'sqrt(y)'] }],
    1,
  ],
  ['a hole tangent to two edges', [plate, hole(circle(2, 1, 1))], 8 - PI],
  ['a hole tangent inside a circle', [circle(0, 0, 5), hole(circle(1.8, 2.4, 2))], 21 * PI],
  ['a hole that shares a curved edge', [region([0, 2], 0, 'sqrt(4 - x^2)'), hole(sector(0, 0, 2, 20, 65))], PI / 2],
  ['a hole across two parts', [plate, rectangle(0, 2, 4, 2), hole(circle(2, 2, 1.5))], 16 - 2.25 * PI],
  ['holes that touch', [plate, hole(circle(1, 1, 1)), hole(circle(3, 1, 1))], 8 - 2 * PI],
  ['a part inside a hole', [circle(0, 0, 3), hole(circle(0, 0, 2)), circle(0, 0, 1)], 6 * PI],
  ['a polygon that touches itself', [polygon([0, 0], [4, 0], [4, 2], [2, 0], [0, 2])], 4],
  ['a hole in a thin wall', [rectangle(0, 0, 1000, 1000), hole(rectangle(0.001, 0.001, 999.998, 999.998))], 3.999996],
])('accepts %s', (_, parts, expected) => expectResults(area(parts), { area: expected }));

test.each([
  [
    'overlapping rectangles',
    [plate, rectangle(3, 1, 4, 2)],
    /part 1 \(rectangle\) and part 2 \(rectangle\) overlap.*allowOverlap/,
  ],
  ['the same part twice', [circle(0, 0, 1), circle(0, 0, 1)], /overlap/],
  ['a part inside another', [plate, circle(1, 1, 0.01)], /overlap/],
  ['thin bars that cross', [rectangle(0, 7, 100, 0.01), rectangle(13, 0, 0.01, 100)], /overlap near \(13/],
  ['a sliver of overlap', [plate, rectangle(3.999, 0, 1, 2)], /overlap/],
  ['circles that barely overlap', [circle(0, 0, 2), circle(3, 4, 3.001)], /overlap/],
  ['a hole that misses', [plate, hole(circle(9, 1, 0.5))], /part 2 \(circle\) is a hole that leaves the material/],
  ['a whole circle as a notch', [plate, hole(circle(0, 1, 0.5))], /hole that leaves/],
  [
    'a hole that barely crosses a slanted edge',
    [polygon([0, 0], [4, 0], [0, 3]), hole(circle(1.0005, 1.0005, 1))],
    /hole that leaves/,
  ],
  ['a hole that crosses a curve', [region([0, 4], 0, '2 * sqrt(x)'), hole(circle(1, 1.5, 0.5))], /hole that leaves/],
  ['a hole over a gap between parts', [plate, rectangle(4.01, 0, 4, 2), hole(circle(4, 1, 0.5))], /hole that leaves/],
  [
    'a hole round an empty court',
    [plate, hole(rectangle(1.9, 0.9, 0.1, 0.1)), hole(circle(2, 1, 0.8))],
    /holes that overlap/,
  ],
  [
    'overlapping holes',
    [plate, hole(circle(1.5, 1, 0.6)), hole(circle(2.5, 1, 0.6))],
    /part 2 .* and part 3 .* are holes that overlap/,
  ],
  ['nothing left', [plate, hole(plate)], /leave no area/],
  ['a bow tie', [polygon([0, 0], [4, 3], [4, 0], [0, 1])], /crosses itself/],
  ['an even bow tie', [polygon([0, 0], [2, 2], [2, 0], [0, 2])], /crosses itself/],
  ['a crossing at a vertex', [polygon([0, 0], [1, 1], [3, 3], [3, -1], [1, 1], [0, 2])], /crosses itself/],
  ['a five-pointed star', [polygon([0, 10], [6, -8], [-10, 3], [10, 3], [-6, -8])], /crosses itself/],
  ['a flat polygon', [polygon([0, 0], [0.1, 0.3], [0.2, 0.6])], /collinear/],
  ['a negative width', [rectangle(0, 0, -1, 2)], /"width" is -1/],
  ['a zero radius', [circle(0, 0, 0)], /"radius" is 0/],
  ['a sector of no angle', [sector(0, 0, 1, 30, 30)], /no angle is swept/],
  ['a sector past a full turn', [sector(0, 0, 1, 0, 400)], /more than a full turn/],
  [
    'half of the angles of an ellipse',
    [{ shape: 'ellipse', center: [0, 0], a: 1, b: 2, to: '90 deg' }],
    /both "from" and "to"/,
  ],
  ['a backwards range', [region([2, 0], 0, 'x')], /smaller end first/],
  ['two ranges', [{ ...region([0, 1], 0, 'x'), y: [0, 1] }], /one range/],
  ['curves that coincide', [region([0, 1], 'x^2', 'x * x')], /coincide/],
  ['an undefined curve', [region([0, 3], 0, 'sqrt(2 - x)')], /undefined at x/],
  ['a narrow undefined stretch', [region([0, 3], 0, 'sqrt((x - 1.01)^2 - 1e-6)')], /undefined at x/],
  ['a pole at an end', [region([0, 1], 0, '1 / x')], /infinite at x = 0/],
  ['a pole inside', [region([0, 1], 0, '1 / (x - 0.3)^2')], /infinite|diverge/],
  ['a tangent through its pole', [region([0, 2], 0, 'tan(x)')], /infinite|diverge/],
  ['endless wiggles', [region([1e-9, 1], -2, 'sin(1 / x)')], /does not settle/],
  ['sizes that overflow', [circle(0, 0, 1e200)], /too large/],
])('refuses %s', (_, parts, cause) => expect(whyRefused(area(parts), 'Ix')).toMatch(cause));

test('a coordinate rounded to four figures still only touches', () => {
  const parts = [rectangle(0, 0, 'cos(30 deg)', 1), rectangle(0.866, 0, 1, 1), hole(circle(1.366, 0.49999, 0.5))];
  expectResults(area(parts), { area: Math.sqrt(3) / 2 + 1 - PI / 4 });
});

test('allowOverlap takes plain signed sums', () => {
  expectResults(area([plate, rectangle(3, 1, 4, 2), hole(circle(0, 1, 0.5))], { allowOverlap: true }), {
    area: 16 - PI / 4,
  });
});

test('allowOverlap still refuses sums that no area has', () => {
  expect(whyRefused(area([plate, hole(circle(90, 1, 0.5))], { allowOverlap: true }))).toMatch(/not positive/);
});

test('a plate with 400 holes is checked hole by hole', () => {
  const holes = Array.from({ length: 400 }, (_, i) => hole(circle((i % 20) + 0.5, Math.floor(i / 20) + 0.5, 0.5)));
  expectResults(area([rectangle(0, 0, 20, 20), ...holes]), { area: 400 - 100 * PI });
});

test('a narrow peak is not stepped over', () => {
  expectResults(area([region([0, 10], 0, '1 + 5 * exp(-((x - 3.3) / 0.05)^2)')]), { area: 10 + Math.sqrt(PI) / 4 });
});

test('a wave too fine for its crossings to be found is refused, and its lobes do not cancel', () => {
  expect(whyRefused(area([region([0, 64], 0, '0.5 + cos(2 * pi * x)')]))).toMatch(/oscillates too fast/);
});
