import { exceptions, markerOf } from '../../../test/support/marking.js';

function expectBand(answer, inside, outside, keys) {
  const mark = markerOf(answer, keys);
  expect([...exceptions(mark, 'correct', inside), ...exceptions(mark, 'incorrect', outside)]).toEqual([]);
}

test('the edges of a band are inside it, through binary noise and unit conversion', () => {
  expectBand({ value: 0.3, unit: 'm' }, '0.297 ¦ 0.303 ¦ 303 mm ¦ 29.7 cm', '0.29699999 ¦ 303.00001 mm');
  expectBand({ value: 1, unit: 'ft' }, '12.12 in ¦ 11.88 in ¦ 307.848 mm', '12.1201 in');
  expectBand({ value: 1e9 + 0.1, tolerance: { absolute: 0.1 } }, '1000000000.2 ¦ 1e9', '1000000000.21');
  expectBand({ value: '0.1 + 0.2', tolerance: { relative: 0 } }, '0.3', '0.3000001');
});

test('of a relative and an absolute band, the wider holds', () => {
  const tolerance = { relative: 0.01, absolute: 2 };
  expectBand({ value: 50, tolerance }, '48 ¦ 52', '52.01');
  expectBand({ value: 500, tolerance }, '495 ¦ 505', '505.01');
});

test('figures and decimals allow half a unit round the reference and round its rounded value', () => {
  expectBand({ value: 1.2349, tolerance: { sigFigs: 3 } }, '1.225 ¦ 1.2399', '1.2249 ¦ 1.23991');
  expectBand({ value: -1.005, tolerance: { decimals: 2 } }, '-1.01 ¦ -1.00 ¦ -1.015', '-1.0151 ¦ -0.9999');
  expectBand({ value: 999.6, tolerance: { sigFigs: 3 } }, '1000 ¦ 999.1', '999 ¦ 1001');
  expectBand({ value: 1000, tolerance: { sigFigs: 2 } }, '950 ¦ 1050', '1051');
  expectBand({ value: 1234, tolerance: { decimals: -2 } }, '1150 ¦ 1284', '1285');
});

test('a zero gets a tenth of the tolerance times the largest quantity like it', () => {
  const parameters = { P: { fixed: 2000, unit: 'N' } };
  expectBand({ value: 'P - P', unit: 'N' }, '0 ¦ 2 ¦ -2 ¦ 1e-13', '2.01', { parameters });
  expectBand({ value: 'P - P', unit: 'kN' }, '0.002 ¦ 2 N', '0.00201', { parameters });
  expectBand({ value: 'P - P', unit: 'N', tolerance: { sigFigs: 3 } }, '0 ¦ 1', '1.01', { parameters });
  expectBand({ value: 'P - P', unit: 'N', tolerance: { absolute: 0.5 } }, '0.5', '0.51', { parameters });
});

test('equivalent angles have the same band', () => {
  for (const value of ['-100 deg', '260 deg', '620 deg']) {
    expectBand({ value, kind: 'angle' }, '-101 ¦ -99 ¦ 259 ¦ 261 ¦ 621', '-101.01 ¦ 261.01 ¦ 80 ¦ 1e300');
  }
  for (const value of ['0 deg', '180 deg']) {
    expectBand({ value, kind: 'angle', period: '180 deg' }, '0 ¦ 0.04 ¦ 180 ¦ -180 ¦ π', '1 ¦ 90');
  }
});

test('an angle near a whole turn may still be given to three figures', () => {
  expectBand({ value: '356.6 deg', kind: 'angle' }, '357 ¦ -3.4', '356 ¦ -3');
});

test("a vector's band applies to the length of the difference", () => {
  expectBand({ value: [300, 400], unit: 'N' }, '(303, 404) ¦ (305, 400)', '(304, 404)');
  expectBand({ value: [0, 400], unit: 'N' }, '(4, 400)', '(4.1, 400)');
  expectBand({ value: [1.234, 5.678], tolerance: { decimals: 1 } }, '(1.2, 5.7)', '(1.3, 5.7)');
});
