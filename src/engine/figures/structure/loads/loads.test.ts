import { drawingAt } from '../../../../../test/support/figures.js';
import { problemWith } from '../../../../../test/support/problems.js';
import { drawingOf } from '../../../../../test/support/structure-figures.js';

const beamWith = (loads, more = '') =>
  drawingAt(
    problemWith(`model:
  type: structure
  points: { A: [0, 0], B: [2, 0], C: [4, 0] }
  bodies: { beam: { points: [A, B, C] } }
  supports: { A: pin, C: roller }
  loads: [${loads}]
  ${more}
answers: { R: { value: reactions.C.y, unit: N } }`),
  );

const labelsOf = ({ labels }, text) => labels.filter((label) => label.text === text).map(({ center }) => center);

test('a load that reverses is labelled at both ends, on opposite sides of the beam', () => {
  const ends = labelsOf(beamWith('{ on: beam, from: A, to: C, intensity: [100, -100] }'), '100 N/m');
  expect(ends.map(({ x, y }) => [Math.sign(x), Math.sign(y)])).toEqual([
    [-1, 1],
    [1, -1],
  ]);
});

test('loads that run on at one intensity share a label', () => {
  const loads = '{ on: beam, from: A, to: B, intensity: 100 }, { on: beam, from: B, to: C, intensity: 100 }';
  expect(labelsOf(beamWith(loads), '100 N/m')).toHaveLength(1);
});

test('loads on one stretch stand on one another, to one scale', () => {
  const loads = '{ on: beam, from: A, to: C, intensity: 100 }, { on: beam, from: B, to: C, intensity: 50 }';
  const bands = beamWith(loads).paths.filter(({ ink }) => ink.layer === 'ground' && ink.weight === 0);
  const [lower, upper] = bands.map(({ lines: [corners] }) => corners.map(({ y }) => y));
  const height = (levels) => Math.max(...levels) - Math.min(...levels);
  expect(Math.min(...upper)).toBeGreaterThanOrEqual(Math.max(...lower));
  expect(height(lower) / height(upper)).toBeCloseTo(2, 9);
});

test('the known part of a size has its unit', () => {
  const { texts } = beamWith('{ at: B, weight: 2 * P - 10 }', 'unknowns: [P]\n  given: { reactions.A.y: 45 }');
  expect(texts).toContain('2P − 10 N');
});

test('a mass is left for the student to turn into a weight', () => {
  expect(drawingOf('lamp on two cords', { m: 12 }).texts).toEqual(expect.arrayContaining(['12 kg', 'g = 9.81 m/s²']));
});
