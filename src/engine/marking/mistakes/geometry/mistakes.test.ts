import {
  area,
  circle,
  hole,
  line,
  polygon,
  problemAbout,
  rectangle,
  region,
  sector,
  solid,
} from '../../../../../test/support/bodies.js';
import { variantAt } from '../../../../../test/support/problems.js';
import { markAnswers } from '../../mark-answers.js';

const { PI, sqrt } = Math;
const tee = area([rectangle(0, 6, 9, 2), rectangle(3.5, 0, 2, 6)]);
const given = area([{ shape: 'given', Ix: 50, Iy: 20, Ixy: -11 }], {
  axes: { t: { origin: [0, 0], angle: '30 deg' } },
});
const hook = line([
  { shape: 'segment', from: [3, 0], to: [3, -5] },
  { shape: 'arc', center: [0, 0], radius: 3, from: 0, to: '180 deg' },
]);
const pendulum = solid([
  { shape: 'rod', from: [0, 0], to: [0, -3], mass: 4 },
  { shape: 'sphere', center: [0, -4], radius: 1, mass: 1 },
]);
const top = (cone) =>
  solid([
    { shape: 'cone', base: [0, 0], apex: [0, 8], radius: 2, ...cone },
    { shape: 'hemisphere', center: [0, 0], radius: 2, direction: [0, -1] },
  ]);

/** Each typed value is worked out apart from the engine, the way that the mistaken student would. */
test.each([
  ['hole-added', area([circle(0, 0, 3), hole(circle(0, 0, 2))]), 'Sx', (PI * (81 + 16)) / 4 / 3],
  ['own-moment-omitted', tee, 'centroidal.Ix', 18 * 1.6 ** 2 + 12 * 2.4 ** 2],
  ['edge-moment-shifted', tee, 'centroidal.Ix', 24 + 144 + 115.2],
  ['centroids-averaged', tee, 'centroid.y', 5],
  ['root-omitted', tee, 'centroidal.kx', 157.2 / 30],
  ['wrong-fibre', tee, 'centroidal.Sx', 157.2 / 2.6],
  ['pappus-path', tee, 'revolved.x', 162],
  [
    'triangle-centroid',
    area([rectangle(0, 0, 4, 3), polygon([4, 0], [10, 0], [4, 3])]),
    'centroid.x',
    (24 + 9 * 8) / 21,
  ],
  [
    'triangle-centroid',
    area([rectangle(0, 0, 4, 3), polygon([4, 0], [10, 0], [4, 3])]),
    'centroid.x',
    (24 + 9 * 7) / 21,
  ],
  ['triangle-centroid', area([rectangle(0, 0, 4, 2), polygon([0, 2], [4, 2], [2, 5])]), 'centroid.y', (8 + 6 * 4) / 14],
  ['product-sign', area([polygon([3, 0], [9, 0], [3, 6])]), 'Ixy', 18 * 5 * 2 + 18],
  ['polar-for-axial', area([circle(0, 0, 9), hole(circle(5, 0, 4))]), 'Jo', (PI * (9 ** 4 - 4 ** 4)) / 4 - 400 * PI],
  ['round-centroid', area([sector(0, 1, 3, 0, 180)]), 'centroid.y', 1 + 6 / PI],
  ['strip-arm', area([region([0, 3], 0, 'x^2')]), 'centroid.y', 5.4],
  ['strip-arm', area([region([0, 2], 0, 'x^2')]), 'Ix', 128 / 7],
  ['lobes-cancelled', area([region([-1, 2], 0, 'x')]), 'area', 1.5],
  ['polar-for-axial', area([circle(0, 0, 3), hole(circle(0, 0, 1))]), 'Ix', 40 * PI],
  ['principal-swapped', given, 'Imax', 35 - sqrt(346)],
  ['double-angle', given, 'thetaP', (Math.atan(22 / 30) * 180) / PI],
  ['rotation-sense', given, 'axes.t.Ix', 42.5 - 5.5 * sqrt(3)],
  ['part-omitted', hook, 'centroid.y', 6 / PI],
  ['round-centroid', hook, 'centroid.y', (12 - 12.5) / (5 + 3 * PI)],
  ['chord-for-curve', line([{ shape: 'curve', x: [-1, 2], y: 'x^2' }]), 'length', 3 * sqrt(2)],
  ['parallel-axis-omitted', pendulum, 'Iz', 3.4],
  ['parallel-axis-omitted', pendulum, 'Iz', 12 + 0.4],
  ['parallel-axis-omitted', tee, 'centroidal.Ix', 6 + 36 + 12 * 2.4 ** 2],
  ['diameter-as-radius', area([rectangle(0, 0, 12, 8), hole(circle(3, 5, 2.5))]), 'area', 96 - 25 * PI],
  ['diameter-as-radius', top(), 'volume', (16 * 8 * PI) / 3 + (128 * PI) / 3],
  ['wrong-axis', pendulum, 'Iz', 8.4],
  ['edge-moment-shifted', pendulum, 'Iz', 12 + 9 + 16.4],
  ['axes-swapped', pendulum, 'Iz', 0.4],
  ['cone-centroid', top(), 'centroid.y', (2 * 6 - 0.75) / 3],
  ['round-centroid', top(), 'centroid.y', (2 * 2 - 1.25) / 3],
  ['density-ignored', top({ density: 5 }), 'centroid.y', (2 * 2 - 0.75) / 3],
])('%s is recognised (%#)', (diagnosis, model, result, typed) => {
  const problem = problemAbout(model, [result]);
  const [name] = Object.keys(variantAt(problem).references);
  const { answers } = markAnswers(problem, variantAt(problem), { [name]: typed.toPrecision(4) }, { locale: 'en' });
  expect(answers[name]).toMatchObject({ status: 'incorrect', diagnosis });
});
