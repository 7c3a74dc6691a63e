import {
  answerableResults,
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
} from '../../../test/support/bodies.js';
import { caseNames, instanceAt, loadCase, problemWith } from '../../../test/support/problems.js';
import { blocksOf, solutionFaults } from '../../../test/support/solutions.js';
import { translate } from '../messages/translate.js';
import { instantiate } from '../problems/variants/instance.js';
import { calc } from './arithmetic.js';
import { amountTex } from './sheet.js';
import { workOut } from './work-out.js';

const titlesOf = (instance) => workOut(instance, 'en').map(({ title }) => title.key.replace(/^\w+\./, ''));

test.each(caseNames.filter((name) => /^(area|line|solid|formula)/.test(name)))('%s reaches its references', (name) => {
  const problem = loadCase(name);
  for (const locale of ['en', 'es', 'fa']) expect(solutionFaults(instanceAt(problem, {}, locale), locale)).toEqual([]);
});

const axes = {
  off: { origin: [-9, -8] },
  turned: { origin: [-9, -20], angle: '20 deg' },
  main: { origin: 'centroid', angle: 'principal' },
  same: { origin: [0, 0] },
};
const lines = {
  skew: { origin: [1, -2, 3], direction: [2, 3, 6] },
  upright: { origin: 'centroid', direction: [0, -1] },
};
const ellipse = (from, to) => ({ shape: 'ellipse', center: [20, 3], a: 3, b: 2, from: `${from} deg`, to: `${to} deg` });

const AREAS = {
  'turned rectangle': rectangle(1, 2, 3, 5, { rotate: '-35 deg' }),
  triangle: polygon([11, 1], [15, 2], [12, 6]),
  polygon: polygon([1, 11], [1, 15], [3, 15], [3, 13], [6, 11]),
  sector: sector(-9, 4, 2, 200, 100),
  'quarter circle': sector(-9, 14, 2, 90, 180),
  'quarter ellipse': ellipse(270, 360),
  'slice of an ellipse': ellipse(20, 130),
  'crossing region': region([30, 33], '(x - 31)^2', 'x - 30'),
  'piecewise region in y': { shape: 'region', y: [20, 23], between: [-1, 'y < 21 ? exp(y - 21) : sqrt(y)'] },
  given: { shape: 'given', area: 5, centroid: [2, -3], Ix: 9, Iy: 4, Ixy: -2 },
};

const WIRES = {
  segment: { shape: 'segment', from: [1, 2], to: [3, 7] },
  arc: { shape: 'arc', center: [1, 2, 3], radius: 2, from: '30 deg', to: '200 deg', plane: 'zx' },
  curve: { shape: 'curve', x: [0, 2], y: 'max(1, x * sin(x)) + sqrt(4 - x^2) / (1 + x) + 2^x' },
  'curve in y': { shape: 'curve', y: [1, 2], x: 'y^1.5' },
};

const LUMPS = {
  particle: { shape: 'particle', at: [1, 2, 3], mass: 2 },
  rod: { shape: 'rod', from: [1, 2, 3], to: [2, 0, 5], density: 2 },
  'graded rod': { shape: 'rod', from: [0, 1], to: [3, 5], density: '1 + s^2' },
  box: { shape: 'box', corner: [-9, 1, 2], size: [1, 2, 3], mass: 4 },
  cylinder: { shape: 'cylinder', from: [9, 9, 9], to: [9, 7, 9], radius: 1 },
  cone: { shape: 'cone', base: [-9, -9, 1], apex: [-8, -7, 3], radius: 1 },
  sphere: { shape: 'sphere', center: [0, 20, 1], radius: 2 },
  hemisphere: { shape: 'hemisphere', center: [0, -20, 1], radius: 2, direction: [1, 1, 0] },
  revolution: { shape: 'revolution', x: [20, 24], radius: 'sqrt(x - 20) + 1', innerRadius: 0.5, mass: 7 },
  'graded revolution': { shape: 'revolution', z: [20, 22], radius: 'z / 10', density: 'z - 19' },
  prism: { shape: 'prism', y: [30, 32], parts: [rectangle(1, 1, 4, 3), hole(circle(2, 2, 0.5))] },
  disc: { shape: 'plate', parts: [circle(-30, 9, 2)], mass: '6 / 2' },
  sheet: { shape: 'plate', parts: [rectangle(-30, 20, 2, 3)] },
  plate: { shape: 'plate', parts: [polygon([-30, 0], [-27, 0], [-30, 2])], density: 3 },
};

const alone = (parts, build) => Object.entries(parts).map(([name, part]) => [`a lone ${name}`, build([part])]);

describe.each([
  ...alone(AREAS, (parts) => area(parts, { axes })),
  ['every area together', area([...Object.values(AREAS), hole(circle(2, 12, 0.5))], { axes })],
  ...alone(WIRES, line),
  ['every wire together', line(Object.values(WIRES))],
  ...alone(LUMPS, (parts) => solid(parts, { axes: lines })),
  ['every solid together', solid([...Object.values(LUMPS), hole({ ...LUMPS.sphere, radius: 1 })], { axes: lines })],
])('%s', (_, model) => {
  test('is worked soundly to every result that it has', () => {
    const results = answerableResults(model);
    const batches = [0, 1, 2].map((batch) => results.filter((_, index) => index % 3 === batch));
    for (const batch of batches) expect(solutionFaults(instantiate(problemAbout(model, batch), {}))).toEqual([]);
  });
});

describe.each([
  ['a parabolic segment', area([region([-1, 1], 0, '2 * (1 - x^2)')])],
  ['a lens', area([region([-0.3, 0.3], 'x^2 - 0.09', '0.09 - x^2')])],
  ['a wave', area([region([-0.7, 0.7], 0, 'sin(x)')])],
  ['a trapezium', area([polygon([-0.3, 0.1], [0.3, 0.1], [0.1, 0.7], [-0.1, 0.7])])],
  ['a triangle about its centroid', area([polygon([-0.1, -0.1], [0.3, -0.2], [-0.2, 0.3])])],
  ['a sector', area([sector(0, 0, 0.7, 50, 130)])],
  ['a square on its corner', area([rectangle(0, 0, 0.3, 0.3, { rotate: '45 deg' })])],
  ['an arch', line([{ shape: 'curve', x: [-0.7, 0.7], y: '1 - x^2' }])],
  ['an arc', line([{ shape: 'arc', center: [0, 0], radius: 0.7, from: '50 deg', to: '130 deg' }])],
  ['a barrel', solid([{ shape: 'revolution', x: [-0.7, 0.7], radius: '1 - x^2' }])],
  ['a graded rod', solid([{ shape: 'rod', from: [-0.7, 0], to: [0.7, 0], density: '1 + (s - 0.7)^2' }])],
  ['a parabolic prism', solid([{ shape: 'prism', z: [-0.1, 0.1], parts: [region([-1, 1], 0, '1 - x^2')] }])],
])('%s', (_, model) => {
  test('shows what symmetry cancels as zero, not as error of rounding', () => {
    const steps = workOut(instantiate(problemAbout(model, answerableResults(model)), {}), 'en');
    const values = blocksOf(steps, 'equation').map(({ value }) => value);
    const cells = blocksOf(steps, 'table').flatMap(({ rows }) => rows.flat());
    expect([...values, ...cells].filter((value) => value && Math.abs(value) < 1e-11)).toEqual([]);
  });
});

test('a moment that needs no moving is not said to be moved', () => {
  const half = area([sector(5, 0, 2, -90, 90)]);
  const saidFor = (result) =>
    blocksOf(workOut(instantiate(problemAbout(half, [result]), {}), 'en'), 'prose')
      .map(({ text }) => text.key)
      .slice(1);
  expect(saidFor('Ix')).toEqual(['working.ownAxes']);
  expect(saidFor('Iy')).toEqual(['working.sliceMoments', 'working.parallelAxes']);
});

test('principal moments with one plane of symmetry need no cubic', () => {
  const model = solid([{ shape: 'box', corner: [0, 0, -1], size: [1, 3, 2] }]);
  const instance = instantiate(problemAbout(model, ['I1', 'I2', 'I3']), {});
  expect(solutionFaults(instance)).toEqual([]);
  expect(blocksOf(workOut(instance, 'en'), 'prose').at(-1).text).toMatchObject({ values: { axis: 'z', plane: 'xy' } });
});

test('a density is worked out from what is given, and stated once', () => {
  const model = solid([LUMPS.sphere, LUMPS.cylinder], { density: '80 / 32' });
  const equations = blocksOf(workOut(instantiate(problemAbout(model, ['mass']), {}), 'en'), 'equation');
  expect(equations.filter(({ symbol }) => symbol === '\\rho')).toMatchObject([
    { arithmetic: calc`80 / 32`, value: 2.5 },
  ]);
});

describe('only the steps that the answers need are shown', () => {
  const tee = area([rectangle(0, 6, 6, 2), rectangle(2, 0, 2, 6)]);

  test.each([
    ['area', ['parts', 'area', 'answers']],
    ['centroid.y', ['parts', 'centroid', 'answers']],
    ['Ix', ['parts', 'moments.origin', 'answers']],
    ['centroidal.kx', ['parts', 'centroid', 'moments.centroid', 'gyration', 'answers']],
    ['Imax', ['parts', 'moments.origin', 'mohr', 'answers']],
    ['centroidal.Imin', ['parts', 'centroid', 'moments.centroid', 'principalMoments', 'answers']],
    ['revolved.x', ['parts', 'centroid', 'pappus', 'answers']],
  ])('for %s', (result, titles) => expect(titlesOf(instantiate(problemAbout(tee, [result]), {}))).toEqual(titles));

  test('the table of parts has a row for each, and only the coordinate that is asked for', () => {
    const [table] = blocksOf(workOut(instantiate(problemAbout(tee, ['centroid.y']), {}), 'en'), 'table');
    expect([...table.rows, table.totals].map((row) => row.slice(1))).toEqual([
      [12, 7, 84],
      [12, 3, 36],
      [24, null, 120],
    ]);
  });
});

describe('the answers', () => {
  const equationsOf = (yaml) => blocksOf(workOut(instanceAt(problemWith(yaml)), 'en'), 'equation');

  test('put data into working units, and the result into its own', () => {
    const [F, d, M] = equationsOf(`
parameters: { F: { fixed: 2, unit: kN }, d: { fixed: 500, unit: mm }, unused: { fixed: 1 } }
answers: { M: { value: F * d, unit: kN*m } }`);
    expect([F.converted.value, d.converted.value]).toEqual([2000, 0.5]);
    expect(M).toMatchObject({ arithmetic: calc`2000 * 0.5`, value: 1000, converted: { value: 1 } });
  });

  test('follow only the branch that is taken', () => {
    const equations = equationsOf(`
parameters: { a: { fixed: 3 }, b: { fixed: 5 } }
answers: { y: { value: "a > 2 ? a^2 : b" } }`);
    expect(equations.at(-1)).toMatchObject({ arithmetic: calc`3^2`, value: 9 });
  });

  test('give a symbolic answer its formula', () => {
    const equations = blocksOf(workOut(instanceAt(loadCase('area-right-triangle')), 'en'), 'equation');
    const { formula } = equations.findLast(({ isFormulaAsked }) => isFormulaAsked);
    expect(formula.replace(/[{}\s]|\\,/g, '')).toBe('\\fracb^3h4');
  });

  test('have four figures, or as many as their tolerance needs', () => {
    const yaml = 'answers: { a: { value: 171.675 }, b: { value: 171.675, tolerance: { absolute: 0.0001 } } }';
    expect(equationsOf(yaml).map((equation) => amountTex(equation, 'en'))).toEqual(['171.7', '171.675']);
  });

  test('give an angle in radians first, if that is what their arithmetic gives', () => {
    const [ratio, slope] = equationsOf(
      'answers: { a: { value: 1 / 4, kind: angle, unit: deg }, b: { value: atan(1), kind: angle, unit: deg } }',
    );
    expect(ratio.value).toBeCloseTo(0.25, 12);
    expect(ratio.converted.value).toBeCloseTo(45 / Math.PI, 10);
    expect([ratio.unit.symbol, slope.unit.symbol, slope.converted]).toEqual(['rad', 'deg', undefined]);
  });

  test('in words follow their question', () => {
    const instance = instanceAt(problemWith('answers: { rests: { value: 1 < 2, label: Does it rest? } }'));
    expect(translate(blocksOf(workOut(instance, 'en'), 'prose').at(-1).text, 'en')).toBe('Does it rest? yes.');
  });

  test('take the symbol that ends their label', () => {
    const equations = equationsOf(`
answers:
  a: { value: 1, label: 'Second moment, $\\bar I_x$' }
  F: { value: 2, label: 'Force in $AB$' }`);
    expect(equations.map(({ symbol }) => symbol)).toEqual(['\\bar I_x', '{F}']);
  });
});

describe('pictures', () => {
  const captionsOf = (model, result) =>
    blocksOf(workOut(instantiate(problemAbout(model, [result]), {}), 'en'), 'picture').map(
      ({ caption }) => caption.key,
    );

  test.each([
    ['parts.captionWithCentroid', area([rectangle(0, 0, 1, 2), rectangle(1, 0, 2, 1)]), 'centroid.x'],
    ['element.caption', area([region([0, 1], 0, 'x^2')]), 'area'],
    ['element.caption', line([WIRES['curve in y']]), 'length'],
    ['element.caption', solid([LUMPS.revolution]), 'volume'],
    ['mohr.caption', area([AREAS.given]), 'centroidal.Imax'],
  ])('show the %s', (caption, model, result) => expect(captionsOf(model, result)).toEqual([`working.${caption}`]));
});
