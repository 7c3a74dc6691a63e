import { FORCE, MASS_MOMENT, MOMENT, sameDimension } from './dimension.js';
import { parseUnit } from './unit.js';
import { SI, sizeOf, workingUnit } from './working-units.js';

// The usual seven-figure conversion factors.
test.each([
  ['lb', 4.448222],
  ['kip', 4448.222],
  ['slug', 14.5939],
  ['ksi', 6.894757e6],
  ['psf', 47.88026],
  ['lb*ft', 1.355818],
  ['lb/ft', 14.5939],
  ['in^4', 4.162314e-7],
  ['lbm/ft^3', 16.01846],
  ['gal', 3.785412e-3],
])('one %s is %d SI units', (symbol, factor) => expect(parseUnit(symbol).factor / factor).toBeCloseTo(1, 5));

test('a pound is a force, and time follows from force, mass and length', () => {
  expect(parseUnit('lb').dimension).toEqual(FORCE);
  expect(sameDimension(parseUnit('lb*ft*s^2').dimension, MASS_MOMENT)).toBe(true);
  expect(parseUnit('lb*ft*s^2').factor).toBeCloseTo(parseUnit('slug*ft^2').factor, 12);
});

test.each([
  ['kN·m', 'kN*m'],
  ['kN-m', 'kN*m'],
  ['kN m', 'kN*m'],
  ['mm⁴', 'mm^4'],
  ['mm4', 'mm^4'],
  ['m**2', 'm^2'],
  ['kg/m/s^2', 'kg/(m*s^2)'],
  ['m^-1', '1/m'],
  ['°', 'deg'],
])('%s is %s', (written, symbol) => expect(parseUnit(written).symbol).toBe(symbol));

test('an angle is told from a pure number', () => {
  expect(['deg', 'rev', '%', 'deg/rad', 'rad*m'].map((symbol) => parseUnit(symbol).isAngle)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('an unknown unit is refused with the nearest one', () => {
  expect(() => parseUnit('KN')).toThrow(/kN/);
  expect(() => parseUnit('m^')).toThrow(/m\^/);
});

test('working units size every other', () => {
  const units = { ...SI, length: parseUnit('in'), force: parseUnit('lb') };
  expect(sizeOf(parseUnit('kip*ft'), units)).toBeCloseTo(12_000, 8);
  expect(sizeOf(parseUnit('ksi'), units)).toBeCloseTo(1000, 9);
  expect(workingUnit(MOMENT, units).symbol).toBe('lb*in');
});
