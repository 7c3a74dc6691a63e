import { markerOf } from '../../../../test/support/marking.js';

const diagnosesOf = (mark, ...texts) => texts.map((text) => mark(String(text)).diagnosis);
const degrees = Math.PI / 180;

describe('slips', () => {
  test('a sign, a sense, or components in the wrong order', () => {
    expect(diagnosesOf(markerOf({ value: 40, unit: 'N' }), -40, '-0.04 kN', -50)).toEqual(['sign', 'sign', null]);
    expect(diagnosesOf(markerOf({ value: 40, kind: 'memberForce' }), '40 C')).toEqual(['sense']);
    expect(diagnosesOf(markerOf({ value: [3, -4] }), '(-3, 4)', '(3, 4)', '(-4, 3)')).toEqual([
      'sign',
      'sign',
      'axes-swapped',
    ]);
  });

  test('powers of ten anywhere, and of twelve only with feet and inches', () => {
    expect(diagnosesOf(markerOf({ value: 7.5e7, unit: 'mm^4' }), 7.5e-5, 7500, 7.5e7 / 12)).toEqual([
      'unit-scale',
      'unit-scale',
      null,
    ]);
    expect(diagnosesOf(markerOf({ value: 30, unit: 'lb*ft' }), 360, 0.03)).toEqual(['unit-scale', 'unit-scale']);
    expect(diagnosesOf(markerOf({ value: '30 deg', unit: 'rad' }), 30)).toEqual(['unit-scale']);
  });

  test('an angle from a calculator in radian mode, or from the wrong two sides', () => {
    const mark = markerOf({ value: 'atan(0.5)', unit: 'deg' });
    expect(diagnosesOf(mark, 0.4636, 63.43)).toEqual(['radian-mode', 'sine-cosine-swapped']);
  });

  test('rounding is a near miss, or the answer to two figures', () => {
    expect(diagnosesOf(markerOf({ value: 1049 }), 1070, 1000, 1100)).toEqual(['rounding', 'rounding', null]);
  });

  test('a near miss is a named mistake only if three figures agree', () => {
    // The plate has 98 m², and would have 100 with its hole left out.
    const square = (width, more) => ({ shape: 'rectangle', corner: [0, 0], width, height: 10, ...more });
    const model = { type: 'area', parts: [square(10), square(0.2, { hole: true })] };
    expect(diagnosesOf(markerOf({ value: 'area' }, { model }), 100, 99.3, 100.8)).toEqual([
      'part-omitted',
      'rounding',
      'rounding',
    ]);
  });

  test('mass for weight needs a mass in the problem', () => {
    const parameters = { m: { fixed: 50, unit: 'kg' }, g: { fixed: 9.81, unit: 'm/s^2' } };
    expect(diagnosesOf(markerOf({ value: 'm * g / 2', unit: 'N' }, { parameters }), 25)).toEqual(['mass-for-weight']);
    expect(diagnosesOf(markerOf({ value: 245.25, unit: 'N' }), 25)).toEqual([null]);
  });

  test('the mass may be a solid’s own, or in pounds where slugs are asked for', () => {
    const model = { type: 'solid', parts: [{ shape: 'particle', at: [2, 0, 0], mass: 50 }] };
    expect(diagnosesOf(markerOf({ value: '9.81 * mass', unit: 'N' }, { model }), 50)).toEqual(['mass-for-weight']);
    const inSlugs = markerOf({ value: 'Iz', unit: 'slug*ft^2' }, { model, units: { length: 'ft', mass: 'lbm' } });
    expect(diagnosesOf(inSlugs, 50 * 2 ** 2)).toEqual(['mass-for-weight']);
  });
});

describe('misread data', () => {
  const slope = (normal) => ({
    type: 'structure',
    points: { A: [0, 0] },
    contacts: { slope: { on: 'A', normal, friction: 0.3 } },
    unknowns: ['P'],
    loads: [
      { at: 'A', weight: 1000 },
      { at: 'A', magnitude: 'P', direction: `${normal} - 90 deg` },
    ],
  });
  const upSlope = (angle) => 1000 * (Math.sin(angle) + 0.3 * Math.cos(angle));
  const answer = { value: 'limits.P.max', unit: 'N' };

  // In radians, 28 and 35 turn the slope upside down.
  test.each([20, 25, 28, 35, 37])('a slope of %d° with sine and cosine swapped, or in radian mode', (theta) => {
    const mark = markerOf(answer, {
      parameters: { theta: { fixed: theta, unit: 'deg' } },
      model: slope('theta + 90 deg'),
    });
    expect(diagnosesOf(mark, upSlope((90 - theta) * degrees), upSlope(theta))).toEqual([
      'sine-cosine-swapped',
      'radian-mode',
    ]);
  });

  test('angles that the file writes out', () => {
    const inModel = markerOf(answer, { model: slope('110 deg') });
    expect(diagnosesOf(inModel, upSlope(70 * degrees), upSlope(20))).toEqual(['sine-cosine-swapped', 'radian-mode']);
    const inFormula = markerOf({ value: '100 * cos(20 deg)' });
    expect(diagnosesOf(inFormula, 34.2, 100 * Math.cos(20))).toEqual(['sine-cosine-swapped', 'radian-mode']);
  });

  test('a slope that the file gives by its sides', () => {
    const model = {
      ...slope('0'),
      contacts: { slope: { on: 'A', normal: [-5, 12], friction: 0.3 } },
      loads: [
        { at: 'A', weight: 1000 },
        { at: 'A', magnitude: 'P', direction: [12, 5] },
      ],
    };
    expect(diagnosesOf(markerOf(answer, { model }), upSlope(Math.atan(12 / 5)))).toEqual(['sine-cosine-swapped']);
  });

  test('a length that only the statement calls a radius', () => {
    const parameters = { a: { fixed: 0.4, unit: 'm' }, M: { fixed: 30, unit: 'N*m' } };
    const markWith = (statement) => markerOf({ value: 'M / a' }, { parameters, statement });
    expect(
      ['A wheel of radius {{a}}.', 'A wheel {{a}} in radius.', 'A lever {{a}} long.'].map(
        (statement) => markWith(statement)('37.5').diagnosis,
      ),
    ).toEqual(['diameter-as-radius', 'diameter-as-radius', null]);
  });

  test('a wrong verdict is not put down to whichever slip would flip it', () => {
    const mark = markerOf({ value: 'tan(theta) < 0.6' }, { parameters: { theta: { fixed: 20, unit: 'deg' } } });
    expect(mark('no')).toMatchObject({ status: 'incorrect', diagnosis: null });
  });

  test('a formula is diagnosed too', () => {
    const parameters = { W: { fixed: 50, unit: 'N' }, theta: { fixed: 20, unit: 'deg' } };
    const mark = markerOf({ value: 'W * sin(theta)', kind: 'symbolic', variables: ['W', 'theta'] }, { parameters });
    expect(diagnosesOf(mark, 'W cos θ')).toEqual(['sine-cosine-swapped']);
  });

  test('a diameter for a radius, and the reverse', () => {
    const parameters = { d: { fixed: 3, unit: 'm' } };
    const model = { type: 'area', parts: [{ shape: 'circle', center: [0, 0], radius: 'd / 2' }] };
    for (const mark of [
      markerOf({ value: 'area' }, { parameters, model }),
      markerOf({ value: 'pi * d^2 / 4' }, { parameters }),
    ]) {
      expect(diagnosesOf(mark, 9 * Math.PI, (9 * Math.PI) / 16)).toEqual(['diameter-as-radius', 'diameter-as-radius']);
    }
  });
});

describe("an author's own mistakes", () => {
  const parameters = { w: { fixed: 2.5, unit: 'N/m' }, L: { fixed: 4, unit: 'm' } };
  const mistakes = [
    {
      id: 'whole-span',
      value: 'w * L^2',
      feedback: { en: 'Is the arm all of {{L}}?', es: '¿Y la carga de {{w}}?' },
      credit: 0.25,
    },
    { value: '-w * L^2 / 2', feedback: 'Which way does it turn?' },
  ];

  test('give their feedback, with values, and their credit', () => {
    const answer = { value: 'w * L^2 / 2', unit: 'N*m', mistakes };
    expect(markerOf(answer, { parameters })('0.04 kN m')).toMatchObject({
      status: 'incorrect',
      credit: 0.25,
      diagnosis: 'whole-span',
      feedback: 'Is the arm all of 4 m?',
    });
    expect(markerOf(answer, { parameters, locale: 'es' })('40').feedback).toBe('¿Y la carga de 2,5 N/m?');
  });

  test("come before the engine's", () => {
    expect(markerOf({ value: 'w * L^2 / 2', mistakes }, { parameters })('-20')).toMatchObject({
      credit: 0,
      diagnosis: 'authored-2',
    });
  });

  test('must match a formula everywhere, not only in this variant', () => {
    const mark = markerOf({ value: 'w * L^2 / 2', kind: 'symbolic', variables: ['w', 'L'], mistakes }, { parameters });
    expect(['wL²', '4wL'].map((text) => mark(text).credit)).toEqual([0.25, 0]);
  });
});

test('where two mistakes are as likely, the feedback covers both', () => {
  // At 135°, the sine is the cosine with its sign changed.
  const mark = markerOf({ value: '10 * cos(theta)' }, { parameters: { theta: { fixed: 135, unit: 'deg' } } });
  expect(mark('7.07')).toMatchObject({
    diagnosis: 'sign',
    feedback: expect.stringMatching(/signs.*If that is not it.*sine/),
  });
});
