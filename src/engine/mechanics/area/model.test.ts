import {
  area,
  circle,
  expectResults,
  hole,
  polygon,
  rectangle,
  region,
  sector,
  solve,
  whyRefused,
} from '../../../../test/support/bodies.js';
import { SECOND_MOMENT } from '../../quantities/dimension.js';

const { PI, E, sqrt } = Math;
const given = (properties) => ({ shape: 'given', ...properties });

describe('standard shapes', () => {
  test.each([
    [
      'a rectangle',
      rectangle(0, 0, 4, 3),
      { area: 12, Qx: 18, Ix: 36, Iy: 64, Ixy: 36, 'centroidal.Ix': 9, 'centroidal.Sx': 6 },
    ],
    [
      'a rectangle turned a quarter',
      rectangle(0, 0, 4, 3, { rotate: '90 deg' }),
      { 'centroid.x': -1.5, Ix: 64, Ixy: -36, 'centroidal.Ixy': 0 },
    ],
    [
      'a clockwise triangle',
      polygon([0, 0], [0, 3], [6, 0]),
      { area: 9, 'centroid.x': 2, Ix: 13.5, 'centroidal.Ixy': -4.5 },
    ],
    ['a polygon closed by hand', polygon([0, 0], [2, 0], [2, 1], [0, 1], [0, 0]), { area: 2, Iy: 8 / 3 }],
    ['a circle', circle(0, 0, 2), { area: 4 * PI, Jo: 8 * PI, ko: sqrt(2), Qx: 0, Ixy: 0, Sx: 2 * PI }],
    [
      'a quarter circle',
      sector(0, 0, 3, 0, 90),
      { 'centroid.y': 4 / PI, Ix: (81 * PI) / 16, Ixy: 81 / 8, 'revolved.x': 18 * PI },
    ],
    ['a sector that passes 360°', sector(0, 0, 3, 270, 90), { area: 4.5 * PI, 'centroid.x': 4 / PI, 'centroid.y': 0 }],
    ['a sector of a whole turn', sector(1, 0, 1, -90, 270), { area: PI, 'centroid.x': 1, 'revolved.y': 2 * PI ** 2 }],
    ['an ellipse', { shape: 'ellipse', center: [0, 0], a: 3, b: 2 }, { area: 6 * PI, Ix: 6 * PI, Iy: 13.5 * PI }],
    [
      'an ellipse cut at a polar angle',
      { shape: 'ellipse', center: [0, 0], a: 'sqrt(3)', b: 1, from: 0, to: '45 deg' },
      { area: (sqrt(3) * PI) / 6 },
    ],
  ])('%s', (_, part, expected) => expectResults(area([part]), expected));
});

describe('regions', () => {
  test.each([
    [
      'a square root',
      region([0, 4], 0, 'sqrt(x)'),
      { area: 16 / 3, 'centroid.x': 2.4, 'centroid.y': 0.75, Ixy: 32 / 3 },
    ],
    [
      'a cube root through zero',
      region([-8, 8], 0, 'x^(1/3)'),
      { area: 24, 'centroid.x': 0, 'centroid.y': 0, Iy: 614.4 },
    ],
    [
      'a circle as two curves',
      region([-2, 2], '-sqrt(4 - x^2)', 'sqrt(4 - x^2)'),
      { area: 4 * PI, Ix: 4 * PI, Ixy: 0, Sx: 2 * PI },
    ],
    ['crossing curves', region([0, '2 * pi'], 'sin(x)', 0), { area: 4, 'centroid.x': PI, 'centroid.y': 0, Ix: 8 / 9 }],
    ['a kink', region([-1, 2], 0, 'abs(x)'), { area: 2.5, Qy: 7 / 3 }],
    ['a jump close to an end', region([0, 1], 0, 'x < 0.001 ? 5 : 1'), { area: 1.004, Sx: (0.125 + 0.999) / 3 / 5 }],
    ['a narrow piece', region([0, 1], 0, 'x > 0.503 and x < 0.504 ? 11 : 1'), { area: 1.01 }],
    ['a staircase', region([0, 3], 0, 'floor(x)'), { area: 3, Sx: 1.5 }],
    ['a stretch with no height', region([-5, 2], 0, 'max(0, x)'), { area: 2, 'revolved.y': (16 * PI) / 3 }],
    ['a limit at an end', region([0, 1], 0, 'x * ln(x)'), { area: 0.25, Qy: 1 / 9 }],
    ['an exponential', region([0, 1], 0, 'exp(x)'), { area: E - 1, Qy: 1, Iy: E - 2 }],
    ['curves in y', { shape: 'region', y: [0, 2], between: ['y^2', 0] }, { area: 8 / 3, 'centroid.y': 1.5, Ix: 6.4 }],
  ])('%s', (_, part, expected) => expectResults(area([part]), expected));
});

describe('axes', () => {
  test.each([
    [{ Ix: 5, Iy: 2 }, 0],
    [{ Ix: 2, Iy: 5 }, 90],
    [{ Ix: 3, Iy: 3, Ixy: 1 }, -45],
    [{ Ix: 3, Iy: 3, Ixy: -1 }, 45],
    [{ Ix: 3, Iy: 3 }, 0],
  ])('thetaP of %j is %d°', (moments, degrees) =>
    expectResults(area([given(moments)]), { thetaP: (degrees * PI) / 180 }),
  );

  test('principal axes follow a turned rectangle', () => {
    const axes = { p: { origin: 'centroid', angle: 'principal' } };
    expectResults(area([rectangle(5, 7, 2, 6, { rotate: '25 deg' })], { axes }), {
      'centroidal.thetaP': (25 * PI) / 180,
      'axes.p.Ix': 36,
      'axes.p.Iy': 4,
      'axes.p.Ixy': 0,
      'axes.p.thetaP': 0,
      'axes.p.Sx': 12,
      'axes.p.Qx': 0,
    });
  });

  test('a draw is doubted when it asks for the principal angle of a square', () => {
    const square = solve(area([rectangle(0, 0, 2, 2, { rotate: '10 deg' })]));
    expect(square.doubt(new Set(['centroidal.thetaP']))?.key).toBe('geometry.noPrincipalAxis');
    expect(square.doubt(new Set(['centroidal.Imax', 'thetaP']))).toBeUndefined();
  });

  test('the largest second moment sets the band round a zero', () => {
    expect(solve(area([rectangle(0, 0, 4, 3)])).largest(SECOND_MOMENT)).toBeCloseTo(100, 9);
  });
});

describe('the farthest fibre', () => {
  const fibre = (model) => solve(model).get('Ix') / solve(model).get('Sx');

  test.each([
    ['a hole takes the whole top', [rectangle(0, 0, 4, 6), hole(rectangle(0, 5, 4, 1))], 5],
    ['a hole takes part of the top', [rectangle(0, 0, 4, 6), hole(rectangle(0, 5, 3, 1))], 6],
    [
      'two holes take the top between them',
      [rectangle(0, 0, 4, 6), hole(rectangle(0, 5, 1, 1)), hole(rectangle(1, 4, 3, 2))],
      5,
    ],
    ['only a cusp is left at the top', [rectangle(0, 0, 2, 2), hole(sector(0, 2, 2, 270, 360))], 2],
    ['a notch takes the crown of a circle', [circle(0, 3, 2), hole(sector(0, 3, 2, 30, 150))], 4],
    ['it is the crest of a curve', [region([0, 3], 0, 'sin(x)')], 1],
  ])('%s', (_, parts, expected) => expect(fibre(area(parts))).toBeCloseTo(expected, 8));

  test('a keyway that pokes out of a shaft, under signed sums', () => {
    const model = area([circle(0, 5, 5), hole(rectangle(-3, 8.5, 6, 1.5))], { allowOverlap: true });
    expect(fibre(model)).toBeCloseTo(9, 8);
  });
});

describe('size and distance', () => {
  test('nothing cancels a billion widths from the origin', () => {
    const far = 1e9;
    const parts = [
      rectangle(far, far + 6, 6, 2),
      polygon([far + 2, far], [far + 4, far], [far + 4, far + 6], [far + 2, far + 6]),
    ];
    expectResults(area(parts), { 'centroidal.Ix': 136, 'centroidal.Iy': 40, 'centroidal.Ixy': 0, Imin: 88 }, 1e-7);
  });

  test('a region far from the origin keeps its figures', () => {
    expectResults(
      area([region([1e5, 1e5 + 1], 1e5, '1e5 + (x - 1e5)^2')]),
      { area: 1 / 3, 'centroidal.Iy': 1 / 80 },
      1e-8,
    );
  });

  test.each([1e-9, 1e9])('a ring of radius %d is ordinary', (r) => {
    expectResults(area([circle(0, 0, 2 * r), hole(circle(0, 0, r))]), {
      Jo: 7.5 * PI * r ** 4,
      Sx: 1.875 * PI * r ** 3,
      Ixy: 0,
    });
  });
});

describe('given parts', () => {
  test('add to drawn ones, and may have holes', () => {
    const parts = [
      given({ area: 10, centroid: [0, 0], Ix: 100 }),
      rectangle(-1, 4, 2, 1),
      hole(rectangle(-0.5, -0.5, 1, 1)),
    ];
    expectResults(area(parts), { 'centroid.y': 9 / 11, Ix: 100 + 122 / 3 - 1 / 12 });
  });

  test('need no area to be moved along the axis itself', () => {
    expectResults(area([given({ centroid: [3, 0], Ix: 7 }), given({ centroid: [-3, 0], Ix: 7 })]), { Ix: 14, Ixy: 0 });
  });

  test.each([
    [{ Ix: 4, Iy: 2 }, 'kx', /kx needs .* no area/],
    [{ area: 2, Ix: 4 }, 'Jo', /Jo needs .*Iy/],
    [{ area: 2 }, 'centroid.x', /no centroid/],
    [{ centroid: [0, 1], Ix: 4 }, 'Ix', /no area/],
    [{ area: 2, centroid: [0, 0], Ix: 4 }, 'Sx', /farthest fibre/],
    [{ Ix: 4, Iy: 1, Ixy: 3 }, 'Ix', /no area has Ix = 4/],
    [{ Ix: -4 }, 'Ix', /"Ix" is -4/],
  ])('%j is refused for %s', (properties, result, cause) =>
    expect(whyRefused(area([given(properties)]), result)).toMatch(cause),
  );
});

describe('Pappus', () => {
  test('holds below the axis, and for what a hole leaves on one side', () => {
    expectResults(area([rectangle(0, -2, 1, 2)]), { 'revolved.x': 4 * PI });
    expectResults(area([rectangle(0, -1, 1, 3), hole(rectangle(0, -1, 1, 1))]), { 'revolved.x': 4 * PI });
  });

  test('is refused across the axis', () => {
    expect(whyRefused(area([circle(0, 0.99, 1)]), 'revolved.x')).toMatch(/crosses the x axis/);
  });
});
