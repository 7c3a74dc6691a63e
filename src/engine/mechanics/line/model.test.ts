import { expectResults, line, solve, whyRefused } from '../../../../test/support/bodies.js';

const { PI, sqrt, asinh, sinh } = Math;
const segment = (from, to) => ({ shape: 'segment', from, to });
const curve = (x, y) => ({ shape: 'curve', x, y });
const arc = (from, to, more) => ({
  shape: 'arc',
  center: [0, 0],
  radius: 2,
  from: `${from} deg`,
  to: `${to} deg`,
  ...more,
});

test.each([
  ['a segment in space', [segment([0, 0], [2, 3, 6])], { length: 7, 'centroid.z': 3 }],
  ['a semicircle', [arc(0, 180)], { length: 2 * PI, 'centroid.x': 0, 'centroid.y': 4 / PI, 'revolved.x': 16 * PI }],
  [
    'an arc in yz',
    [arc(0, 180, { plane: 'yz', center: [5, 0, 0] })],
    { 'centroid.x': 5, 'centroid.y': 0, 'centroid.z': 4 / PI },
  ],
  ['an arc in zx', [arc(0, 180, { plane: 'zx' })], { 'centroid.x': 4 / PI, 'centroid.z': 0 }],
  [
    'a parabola',
    [curve([0, 1], 'x^2')],
    { length: sqrt(5) / 2 + asinh(2) / 4, 'revolved.y': (PI * (5 ** 1.5 - 1)) / 6 },
  ],
  ['the same with a vertical tangent', [curve([0, 1], 'sqrt(x)')], { length: sqrt(5) / 2 + asinh(2) / 4 }],
  ['the same in y', [curve('y^2', [0, 1])], { 'revolved.x': (PI * (5 ** 1.5 - 1)) / 6 }],
  [
    'a semicircle as a curve',
    [curve([-2, 2], 'sqrt(4 - x^2)')],
    { length: 2 * PI, 'centroid.x': 0, 'centroid.y': 4 / PI },
  ],
  ['a catenary', [curve([-1, 1], '(exp(x) + exp(-x)) / 2')], { length: 2 * sinh(1) }],
  ['a cusp', [curve([-1, 1], 'x^(2/3)')], { length: (2 * (13 ** 1.5 - 8)) / 27, 'centroid.x': 0 }],
  ['a kink', [curve([-1, 2], 'abs(x)')], { length: 3 * sqrt(2), 'centroid.y': 5 / 6 }],
  ['a level line', [curve([1, 4], 2)], { length: 3, 'centroid.x': 2.5, 'revolved.x': 12 * PI }],
  [
    'wires that cross and touch',
    [segment([-1, 0], [1, 0]), segment([0, -1], [0, 1]), segment([1, 0], [3, 0])],
    { 'centroid.x': 2 / 3 },
  ],
  ['a ring in two pieces', [arc(30, 100), arc(100, 30)], { length: 4 * PI, 'centroid.x': 0, 'centroid.y': 0 }],
  [
    'a cylinder with its ends',
    [segment([0, 0], [0, 1]), segment([0, 1], [3, 1]), segment([3, 1], [3, 0])],
    { 'revolved.x': 8 * PI },
  ],
])('%s', (_, parts, expected) => expectResults(line(parts), expected));

test('a cube root is as long as its cube', () => {
  const [root, cube] = [curve([-1, 8], 'x^(1/3)'), curve('y^3', [-1, 2])].map((part) => solve(line([part])));
  for (const name of ['length', 'centroid.x', 'centroid.y']) expect(root.get(name)).toBeCloseTo(cube.get(name), 8);
});

test.each([
  ['a segment of no length', [segment([1, 2], [1, 2, 0])], 'length', /same point/],
  ['segments along each other', [segment([0, 0], [4, 4]), segment([3, 3], [9, 9])], 'length', /overlap/],
  ['arcs along each other', [arc(0, 100), arc(90, 180)], 'length', /overlap/],
  ['a curve with no formula', [curve([0, 1], [0, 1])], 'length', /one range and one formula/],
  ['a curve that jumps', [curve([0, 2], 'x < 1 ? 0 : 1')], 'length', /jumps at x = 1/],
  ['a curve with a pole', [curve([0, 2], 'tan(x)')], 'length', /infinite|diverge/],
  ['Pappus across the axis', [arc(-10, 90)], 'revolved.x', /crosses the x axis/],
  ['Pappus out of the plane', [segment([0, 1, 0], [1, 2, 3])], 'revolved.x', /plane/],
])('refuses %s', (_, parts, result, cause) => expect(whyRefused(line(parts), result)).toMatch(cause));
