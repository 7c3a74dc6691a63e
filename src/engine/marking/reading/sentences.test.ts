import { exceptions, markerOf } from '../../../../test/support/marking.js';

const force = { value: 3464, unit: 'N' };
const member = { value: -7500, unit: 'N', kind: 'memberForce' };
const angle = { value: '36.87 deg', unit: 'deg', kind: 'angle' };

/** Each key is a status, and holds the texts that must get it. */
function expectStatuses(mark, texts) {
  expect(Object.entries(texts).flatMap(([status, list]) => exceptions(mark, status, list))).toEqual([]);
}

const cantilever = {
  type: 'structure',
  points: { A: [0, 0], B: [2, 0] },
  bodies: { beam: { points: ['A', 'B'] } },
  supports: { A: 'fixed' },
  loads: [{ at: 'B', force: [300, 400] }],
};

describe('a sense that stands apart from its value', () => {
  test('makes a member force compressive', () => {
    expectStatuses(markerOf(member), {
      correct: `Compression: 7.5 kN ¦ C = 7500 ¦ F_AB (C) = 7500 ¦ The compression in AB is 7.5 kN ¦ Fuerza de compresión = 7500 ¦ فشاری: ۷۵۰۰
        7500 => C ¦ 7.5 kN is compressive ¦ 7.5 kN C = 7500 N ¦ C = -7500 ¦ compression of 7.5 kN ¦ 7.5 (C) kN ¦ 7.5 kN © ¦ -7500, so compression
        7500 under compression ¦ 7500 (compressive force) ¦ 7500 compresssion ¦ 7500 comprimida ¦ 7500 N, trabaja a compresión ¦ ۷۵۰۰ تحت فشار`,
    });
  });

  test('is not a name, a convention or earlier working', () => {
    expectStatuses(markerOf({ ...member, value: 7500 }), {
      correct: `F_C = 7500 ¦ F(C) = 7500 ¦ Member C-D: 7500 ¦ c: 7500 ¦ Strut AB = 7500 ¦ Force (negative for compression) = 7500
        Tension or compression: 7500 ¦ C = +7500 ¦ C = 7500 T ¦ C = 0 => AB = 7500`,
    });
  });

  test('signs a component or a moment, only along its own axis', () => {
    const markOf = (value, unit = 'N') => markerOf({ value, unit }, { model: cantilever });
    expectStatuses(markOf('reactions.A.y'), { correct: 'Ay (down) = 400 ¦ Ay↓ = 400 ¦ Left reaction = -400' });
    expectStatuses(markOf('reactions.A.x'), { incorrect: 'Left support: 300' });
    expectStatuses(markOf('reactions.A.moment', 'N*m'), {
      correct:
        'Clockwise: 800 ¦ M (cw) = 800 ¦ 800 in the clockwise direction ¦ 800 en el sentido de las agujas del reloj',
      incorrect: '800 en sentido contrario a las agujas del reloj',
    });
    expectStatuses(markOf('-reactions.A.moment', 'N*m'), { correct: 'clockwise moment = 800' });
  });
});

describe('a value that is said twice', () => {
  test('counts once, as its first', () => {
    expectStatuses(markerOf(force), {
      correct: '3464 N (3.46 kN) ¦ 3464 or 3.46 kN ¦ 3.46 kN (3464) ¦ 3464 N / 779 lb ¦ F = 3464 N (i.e. 779 lb)',
      incorrect: '3410 or 3440',
      invalid: '5000 or 3464 ¦ 3464 N (5000 N)',
    });
    expectStatuses(markerOf(angle), { correct: '36.9° (0.644 rad) ¦ 36.9° or -323.1°', invalid: '36.9° (126.9°)' });
    expectStatuses(markerOf({ value: 0.25 }), { correct: '0.25 (1/4) ¦ 1/4 or 0.25 ¦ 0.25 (25%)' });
  });

  test('is not a product', () => {
    expectStatuses(markerOf({ value: 0.25 }), { correct: '0.5 (0.5) ¦ (0.5) (0.5) ¦ 0.5(1/2) ¦ 1/2 (0.5)' });
    expectStatuses(markerOf({ value: 1e6, unit: 'N' }), {
      correct: '1000 (1 kN) ¦ 1 kN (10^3) ¦ 2 (500 kN) ¦ 400 kN + 2 (300 kN)',
    });
    expectStatuses(markerOf({ value: 52.36, unit: 'mm' }), { correct: '100 mm (30°)' });
  });
});

test('a number that is not the answer is never taken for it', () => {
  expectStatuses(markerOf(force), {
    invalid: `3464 N when x = 2 ¦ T = 3464 N where W = 500 N ¦ 3464 N, g = 9.81 ¦ T=3464,N=500 ¦ 3464 N con g = 9,81
      6928 : 2 ¦ F = 6928:2 ¦ 3464 N (30°) ¦ Ans - 3464 N`,
    correct: 'F = 6928 : 2 = 3464 ¦ The force at 2 is 3464 N ¦ T2: 3464 ¦ F = 2 T = 3464',
  });
});

test('working that has two readings is asked about', () => {
  expectStatuses(markerOf(force), {
    invalid: '3464/2sin30 ¦ 1350e^(0.3)(π)',
    correct:
      '4000 cos(0.5236 rad) ¦ 3464 cos(0.125) ¦ 138570 tan(1.432) ¦ 3464/(2sin30) ¦ 1/2sin30*13856 ¦ 3464 tan(atan(1.000))',
  });
  expectStatuses(markerOf({ value: 62.5, unit: 'mm' }), { invalid: '62-1/2 mm ¦ 62-1/2', correct: '63 - 1/2' });
  expectStatuses(markerOf({ value: 0.75 }), { correct: '1-1/4' });
});

test('remarks and spoken arithmetic leave the value as it is', () => {
  expectStatuses(markerOf(force), {
    correct: `3464 N Ans. ¦ 3464 ✓ ¦ 3464? ¦ 3.4641… kN ¦ **3464 N** ¦ 3464 N (rounded) ¦ 3464 N each ¦ I got 3464 ¦ b) 3464 ¦ (b) 3464
      T -> 3464 ¦ 3.464 thousand N ¦ 3.464 times 10^3 ¦ 2000*math.sqrt(3) ¦ 3464000×10¯³ ¦ 3464000×10⁻3
      La fuerza es de 3464 N ¦ Rpta. 3464 ¦ unos 3464 ¦ 2000 raíz de 3 ¦ نیرو ۳۴۶۴ نیوتن است ¦ ۳۴۶۴ می‌باشد ¦ ۳٫۴۶۴ ضربدر ۱۰ به توان ۳`,
  });
  expectStatuses(markerOf({ value: 45.6e6, unit: 'mm^4' }), { correct: '45.6 million ¦ 45,6 millones de mm^4' });
  expectStatuses(markerOf(angle, { locale: 'fa' }), { correct: 'arc tg 0,75 ¦ invtan(0.75) ¦ 36,9ª ¦ °۳۶٫۹' });
  expectStatuses(markerOf({ value: 4 }), { correct: '4:1 ¦ 4 to 1 ¦ 4 [-]', invalid: '1:4' });
});

test('a datum may be named only if it is the answer’s own', () => {
  const model = { type: 'area', parts: [{ shape: 'rectangle', corner: [0, 0], width: 2, height: 8 }] };
  const mark = markerOf({ value: 'centroid.y', unit: 'm' }, { model });
  expectStatuses(mark, { correct: '4 m above the x-axis ¦ 4 (from the origin)', invalid: '4 m from the y axis' });
  expect(mark('4 m from the top').feedback).toContain('Leave out “from the top”');
});

test('a ton is metric outside English, unless the answer is in pounds', () => {
  expect(markerOf({ value: 19.61, unit: 'kN' }, { locale: 'es-MX' })('2 ton').status).toBe('correct');
  expect(markerOf({ value: 4000, unit: 'lb' }, { locale: 'es-MX' })('2 ton').status).toBe('correct');
  expect(markerOf({ value: 17.79, unit: 'kN' })('2 ton').status).toBe('correct');
});

test('nm is newton-metres for a moment', () => {
  expect(markerOf({ value: 800, unit: 'N*m' })('800 nm').status).toBe('correct');
  expect(markerOf({ value: 800, unit: 'N' })('800 nm').status).toBe('invalid');
});

test('a limit may say what happens there', () => {
  // 100 (sin 30° + 0.2 cos 30°) = 67.3 N starts the block uphill.
  const model = { preset: 'slope', angle: '30 deg', weight: 100, friction: 0.2 };
  expectStatuses(markerOf({ value: 'limits.P.max', unit: 'N' }, { model }), {
    correct: 'up to 67.3 N ¦ 67.3 N max ¦ 67.3 N (slips) ¦ 67.3 N, it slides first',
    invalid: '67.3 N or more',
  });
});

test('a way to fail may be a sentence', () => {
  const mark = markerOf({ value: '2 > 1 ? "tip" : "slip"', options: ['slip', 'tip'] });
  expectStatuses(mark, {
    correct: `the crate tips ¦ tips before it slips ¦ before it slips, it tips ¦ it tips rather than slides ¦ falls over ¦ it tips about Q
      tipping governs ¦ vuelca antes de deslizar ¦ el bloque volcará ¦ ابتدا واژگون می شود ¦ قبل از لغزش واژگون می‌شود`,
    incorrect: 'it slips before it tips',
    invalid: `it won't tip ¦ tipping needs more force ¦ the wheels prevent tipping ¦ it tips after it slips ¦ tip - no ¦ واژگون نمی‌شود`,
  });
});

test.each(['es', 'fa'])('the words that models give are shown in %s, and read back', (locale) => {
  for (const options of [
    ['yes', 'no'],
    ['slip', 'tip'],
    ['lift', 'slack'],
  ]) {
    const mark = markerOf({ value: '2 > 1', options }, { locale });
    const [right, wrong] = options.map((option) => mark(option).readAs);
    expect(right).not.toBe(options[0]);
    expect(mark('?').feedback).toContain(right);
    expect([mark(right).status, mark(wrong).status]).toEqual(['correct', 'incorrect']);
  }
});

test('a vector may be one arrow, a named point, or written in space', () => {
  expectStatuses(markerOf({ value: [0, 500], unit: 'N' }), { correct: '500 N ↑ ¦ 0.5 kN up', incorrect: '500 →' });
  expectStatuses(markerOf({ value: [-45, 120], unit: 'N' }), {
    correct:
      'C(-45, 120) ¦ (-45, 120, 0) ¦ [-45; 120]^T ¦ x: -45 y: 120 ¦ ȳ = 120, x̄ = -45 ¦ 45 a la izquierda y 120 hacia arriba',
    invalid: '(-45, 120, 3)',
  });
});
