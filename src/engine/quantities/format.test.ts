import { formatNumber, formatQuantity, quantityTex, tidy } from './format.js';
import { parseUnit } from './unit.js';

test.each([
  [-1250, '−1250'],
  [122.439, '122.4'],
  [0.001, '0.001'],
  [0.00099, '990 × 10⁻⁶'],
  [75_300_000, '75.3 × 10⁶'],
  [999_960, '1 × 10⁶'],
  [-0, '0'],
])('%d is shown as %s', (value, text) => expect(formatNumber(value)).toBe(text));

test('the locale sets the decimal mark, and never groups digits', () => {
  expect(['en', 'es', 'es-MX', 'fa'].map((locale) => formatNumber(12345.6, { locale, figures: 6 }))).toEqual([
    '12345.6',
    '12345,6',
    '12345.6',
    '12345.6',
  ]);
});

test('units are shown as they are printed', () => {
  expect(formatQuantity(2, parseUnit('kg*m^2'))).toBe('2 kg·m²');
  expect(formatQuantity(30, parseUnit('deg'))).toBe('30°');
  expect(quantityTex(1.5e6, parseUnit('mm^4'), { locale: 'es' })).toBe('1{,}5 \\times 10^{6}\\,\\mathrm{mm^{4}}');
});

test('binary noise is removed, and nothing else', () => {
  expect([0.1 + 0.2, 1.1 * 1.1, 1.0000000001].map(tidy)).toEqual([0.3, 1.21, 1.0000000001]);
});
