import { area, circle, line, problemAbout, rectangle, solid } from '../../../../test/support/bodies.js';
import { variantAt } from '../../../../test/support/problems.js';
import { markAnswers } from '../mark-answers.js';

const { PI, sqrt } = Math;
const tee = area([rectangle(0, 6, 9, 2), rectangle(3.5, 0, 2, 6)], {
  axes: { t: { origin: [0, 0], angle: '45 deg' } },
});
const wire = line([{ shape: 'segment', from: [0, 1], to: [4, 4] }]);
const block = solid([{ shape: 'box', corner: [0, 0, 0], size: [1, 2, 3], density: 2 }], {
  axes: { d: { origin: [0, 0, 0], direction: [1, 1, 0] } },
});

/** The status of the last answer. */
function statusOf(model, values) {
  const problem = problemAbout(model, Object.keys(values));
  const names = problem.onlyForm.answers.map(({ name }) => name);
  const typed = Object.fromEntries(Object.values(values).map((value, index) => [names[index], value.toPrecision(5)]));
  return markAnswers(problem, variantAt(problem), typed, { locale: 'en' }).answers[names.at(-1)].status;
}

// The tee has A = 30, ȳ = 5.4, Ix = 1032, Iy = 733, Ixy = 729 and Īx = 157.2.
describe.each([
  ['a centroid from their area', tee, { area: 36, 'centroid.y': 4.5 }],
  ['a centroid from their first moment', tee, { Qx: 120, 'centroid.y': 4 }],
  ['a volume from their centroid', tee, { 'centroid.y': 4, 'revolved.x': 240 * PI }],
  ['a table about their centroid', tee, { 'centroid.y': 3.4, 'centroidal.Ix': 277.2 }],
  ['a shift back to their centroid', tee, { 'centroid.y': 4, 'centroidal.Ix': 1032 - 480 }],
  ['a shift out from their moment', tee, { 'centroidal.Ix': 300, Ix: 300 + 30 * 5.4 ** 2 }],
  ['a modulus with their fibre', tee, { 'centroid.y': 3.4, 'centroidal.Sx': 277.2 / 4.6 }],
  ['a radius from their moment and area', tee, { area: 20, Ix: 500, kx: 5 }],
  ['a radius from their polar moment', tee, { Jo: 3000, ko: 10 }],
  ['a principal moment from their moments', tee, { Ix: 900, Iy: 300, Ixy: 400, Imax: 1100 }],
  ['a principal moment from their circle', tee, { 'mohr.center': 700, 'mohr.radius': 200, Imin: 500 }],
  ['turned axes from their moments', tee, { Ix: 900, Iy: 300, Ixy: 100, 'axes.t.Ix': 500 }],
  ['one turned moment from the other', tee, { 'axes.t.Ix': 400, 'axes.t.Iy': 1032 + 733 - 400 }],
  ['a polar moment from one diameter', area([circle(0, 0, 2)]), { Ix: 20, Jo: 40 }],
  ['a diameter from their polar moment', area([circle(0, 0, 2)]), { Jo: 40, Ix: 20 }],
  ['a surface from their length', wire, { length: 7, 'revolved.x': 35 * PI }],
  ['a mass from their volume', block, { volume: 9, mass: 18 }],
  ['a moment from their mass', block, { mass: 18, Ix: 78 }],
  ['a radius from their mass moment', block, { Iz: 30, kz: sqrt(2.5) }],
  ['a line from their tensor', block, { Ixy: 16, 'axes.d.I': (52 + 40) / 2 - 16 }],
])('%s', (_, model, values) => {
  const [last, value] = Object.entries(values).at(-1);

  test('is carried', () => expect(statusOf(model, values)).toBe('carried'));
  test('is not, with a further slip', () =>
    expect(statusOf(model, { ...values, [last]: 1.137 * value })).toBe('incorrect'));
});
