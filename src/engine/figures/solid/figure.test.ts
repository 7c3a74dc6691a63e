import { drawingAt, loadShape } from '../../../../test/support/figures.js';
import { instanceAt, loadCase, problemWith } from '../../../../test/support/problems.js';
import { norm } from '../../mechanics/numerics/plane.js';
import { advance, unit3 } from '../../mechanics/numerics/space.js';
import { sum } from '../../mechanics/numerics/sums.js';
import { contextOf } from '../drawing.js';
import { signedArea } from '../page/polygons.js';
import { clearest, Z_UP } from './axonometry.js';
import { drawSolidBody } from './body.js';

function bodyOf(problem, set) {
  const instance = instanceAt(problem, set);
  const context = contextOf(instance, 'en');
  return { ...drawSolidBody(context, instance.solution), marks: context.sheet.marks };
}

const solid = (parts, more = {}) =>
  problemWith({ model: { type: 'solid', parts }, answers: { I: { value: 'Iz', unit: 'kg*m^2' } }, ...more });

describe('a solid', () => {
  it('covers what its shadow would: πr² for a sphere', () => {
    const { scene, marks } = bodyOf(solid([{ shape: 'sphere', center: [0, 0, 0], radius: 2 }]));
    expect(Math.abs(sum(marks[0].lines, signedArea)) / (Math.PI * (2 * scene.view.scale) ** 2)).toBeCloseTo(1, 1);
  });

  it('hides what is behind it, but not what is seen down a hole', () => {
    const plate = { shape: 'box', corner: [-5, -5, 0], size: [10, 10, 0.5] };
    const hole = { shape: 'cylinder', from: [0, 0, 0], to: [0, 0, 0.5], radius: 2, hole: true };
    const isHiddenBy = (parts) => {
      const { scene } = bodyOf(solid(parts));
      return scene.isHidden(advance({ x: 0, y: 0, z: 0.25 }, scene.axonometry.out, -4));
    };
    expect([isHiddenBy([plate]), isHiddenBy([plate, hole])]).toEqual([true, false]);
  });

  it('stands on the axis that the author chooses', () => {
    const box = [{ shape: 'box', corner: [0, 0, 0], size: [1, 2, 3] }];
    expect(bodyOf(solid(box)).scene.axonometry.upAxis).toBe('z');
    expect(bodyOf(solid(box, { figure: { up: 'y' } })).scene.axonometry.upAxis).toBe('y');
  });

  it('is turned so that no rod or axis points at the reader', () => {
    for (const line of [Z_UP.out, unit3({ x: 1, y: 1, z: 1 }), unit3({ x: 2, y: 2, z: 1 })])
      expect(norm(clearest(Z_UP, [line]).project(line))).toBeGreaterThanOrEqual(0.5);
  });
});

describe('a hollow round body', () => {
  it('is dimensioned on a section', () => {
    expect(drawingAt(loadShape('stepped-shaft')).texts.filter((text) => text.length > 1)).toEqual([
      '100 mm',
      '100 mm',
      '150 mm',
      '30 mm',
      '30 mm',
      '40 mm',
      '60 mm',
      '80 mm',
      'Section',
    ]);
  });

  it('has an end view for the holes that are off its axis', () => {
    expect(drawingAt(loadCase('solid-flywheel')).texts).toEqual(
      expect.arrayContaining(['4 × R 3 in', 'The 4 equal circles are evenly spaced', 'Section']),
    );
  });

  it('does not have its radius twice because a particle is on its rim', () => {
    const tube = { shape: 'cylinder', from: [0, 0, 0], to: [0, 0, 20], radius: 8 };
    const weight = { shape: 'particle', at: [8, 0, 10], mass: 2 };
    const { texts } = drawingAt(solid([tube, { ...tube, radius: 5, hole: true }, weight]));
    expect(texts.filter((text) => text.endsWith(' m'))).toEqual(['20 m', '5 m', 'R 8 m']);
  });

  it('is not dimensioned to an apex that is cut off', () => {
    const lengths = drawingAt(loadShape('frustum'), { h: 4, R: 2.5 }).texts.filter((text) => text.endsWith(' m'));
    expect(lengths).toHaveLength(3);
    expect(lengths).not.toContain('8 m');
  });
});

describe('masses', () => {
  it('stand with the coordinates of particles that are off the axes', () => {
    expect(drawingAt(loadShape('particles')).texts).toEqual([
      '1.5 kg (−2 m, 4 m, 0)',
      '2 kg (1 m, 2 m, 3 m)',
      '2 m',
      '4 kg',
      '5 kg (3 m, −1 m, 1 m)',
      'x',
      'y',
      'z',
    ]);
  });

  it('are given as weights, with g, if the author wrote them so', () => {
    const problem = solid([{ shape: 'rod', from: [0, 0, 0], to: [2, 0, 0], mass: 'W / g' }], {
      parameters: { W: { fixed: 40, unit: 'N' }, g: { fixed: 9.81, unit: 'm/s^2' } },
    });
    expect(drawingAt(problem).texts).toEqual(['2 m', 'g = 9.81 m/s²', 'weight 40 N', 'x', 'y']);
  });

  it('are left off where one density would change nothing', () => {
    expect(drawingAt(loadCase('solid-cone-cylinder')).texts.join()).not.toMatch(/ρ|mass/);
    expect(drawingAt(loadShape('mallet'), { wood: 600 }).texts).toContain('ρ = 600 kg/m³');
  });
});

test('the default density is stated beside parts that have their own', () => {
  const problem = solid([
    { shape: 'box', corner: [0, 0, 0], size: [1, 1, 1], density: 3 },
    { shape: 'box', corner: [1, 0, 0], size: [1, 1, 1] },
  ]);
  expect(drawingAt(problem).texts).toEqual(expect.arrayContaining(['ρ = 1 kg/m³', 'ρ = 3 kg/m³']));
});
