import { unitText } from './unit-text.js';

test.each([
  ['mm^4', 'mm⁴'],
  ['slug * ft**2', 'slug·ft²'],
  ['N*m^-1', 'N·m⁻¹'],
  ['m^0.5', 'm^0.5'],
  ['kN/m', 'kN/m'],
])('%s is shown as %s', (unit, shown) => {
  expect(unitText(unit)).toBe(shown);
});
