import fc from 'fast-check';
import { area, circle, hole, polygon, rectangle, region, sector, solve } from '../../../../test/support/bodies.js';

const check = (...args) => fc.assert(fc.property(...args), { seed: 1687, numRuns: 30 });
const between = (least, most) => fc.integer({ min: least * 100, max: most * 100 }).map((n) => n / 100);
const [size, place, turn] = [between(1, 9), between(-50, 50), fc.integer({ min: -180, max: 180 })];
const OWN = ['area', 'centroidal.Ix', 'centroidal.Iy', 'centroidal.Ixy', 'centroidal.Sx', 'centroidal.Sy'];

function expectClose(actual, expected, scale = Math.abs(expected)) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-8 * scale);
}

function expectSame(first, second, names = OWN) {
  for (const name of names)
    expectClose(first.get(name), second.get(name), second.get('centroidal.Jo') + second.get('area'));
}

/** A bracket with a round end, a gusset and a bore, placed at (x, y), turned, and scaled by k. */
function bracket({ b, h }, { x = 0, y = 0, degrees = 0, k = 1 } = {}) {
  const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const at = (u, v) => [x + k * (u * c - v * s), y + k * (u * s + v * c)];
  return [
    rectangle(...at(0, 0), k * b, k * h, { rotate: `${degrees} deg` }),
    sector(...at(b, h / 2), (k * h) / 2, degrees - 90, degrees + 90),
    polygon(at(0, h), at(b, h), at(0, 2 * h)),
    hole(circle(...at(b, h / 2), (k * Math.min(b, h)) / 3)),
  ];
}

const sizes = fc.record({ b: size, h: size });

test('moving a shape moves its centroid and changes nothing else', () => {
  check(sizes, place, place, (shape, x, y) => {
    const [home, moved] = [solve(area(bracket(shape))), solve(area(bracket(shape, { x, y })))];
    expectSame(moved, home);
    expectClose(moved.get('centroid.x'), home.get('centroid.x') + x, 100);
  });
});

test('a turned shape on turned axes is the same shape', () => {
  check(sizes, turn, (shape, degrees) => {
    const home = solve(area(bracket(shape)));
    const turned = solve(
      area(bracket(shape, { degrees }), { axes: { t: { origin: [0, 0], angle: `${degrees} deg` } } }),
    );
    for (const name of ['Qx', 'Qy', 'Ix', 'Iy', 'Ixy', 'Imin', 'thetaP', 'Sx', 'Sy', 'revolved.x']) {
      expectClose(turned.get(`axes.t.${name}`), home.get(name));
    }
  });
});

test('a change of units scales each result by its dimension', () => {
  check(sizes, fc.constantFrom(1e-6, 0.0254, 1e3, 1e6), (shape, k) => {
    const [home, scaled] = [solve(area(bracket(shape))), solve(area(bracket(shape, { k })))];
    for (const name of [...OWN, 'kx', 'thetaP']) {
      expectClose(scaled.get(name), home.get(name) * k ** home.results.get(name).type.dimension.length);
    }
  });
});

test('a circle is the sum of its sectors', () => {
  check(size, place, turn, fc.integer({ min: 1, max: 359 }), (r, x, from, sweep) => {
    const pieces = [sector(x, 1, r, from, from + sweep), sector(x, 1, r, from + sweep, from + 360)];
    expectSame(solve(area(pieces)), solve(area([circle(x, 1, r)])));
  });
});

test('a region between straight lines is a polygon', () => {
  check(size, size, size, place, (b, left, right, x) => {
    const strips = region([x, x + b], 0, `${left} + (${right - left}) * (x - (${x})) / ${b}`);
    expectSame(solve(area([strips])), solve(area([polygon([x, 0], [x + b, 0], [x + b, right], [x, left])])));
  });
});

test('a rectangle less the area under a curve is the area over it', () => {
  check(size, size, between(0.25, 4), (b, h, n) => {
    const curve = `${h} * (x / ${b})^${n}`;
    const cut = solve(area([rectangle(0, 0, b, h), hole(region([0, b], 0, curve))]));
    expectSame(cut, solve(area([region([0, b], curve, h)])));
  });
});

test('two circles are refused just when they overlap', () => {
  check(size, size, turn, fc.constantFrom(-0.3, -0.01, 0, 1e-3), (r, s, degrees, gap) => {
    const along = (trig) => `${r + s + gap} * ${trig}(${degrees} deg)`;
    const build = () => solve(area([circle(0, 0, r), circle(along('cos'), along('sin'), s)]));
    if (gap < 0) expect(build).toThrow(/overlap/);
    else expect(build).not.toThrow();
  });
});
