import { loadShape, textsIn } from '../../../../test/support/figures.js';
import { instanceAt, loadCase } from '../../../../test/support/problems.js';
import { mohrFigure, partsFigure, stripFigure } from './index.js';

const circlesIn = (svg) =>
  Array.from(svg.matchAll(/<circle cx="([\d.]+)" cy="([\d.]+)" r="([\d.]+)"/g), (match) => {
    const [x, y, radius] = match.slice(1).map(Number);
    return { x, y: -y, radius };
  });

describe('partsFigure', () => {
  it('puts the numbers and C where the centroids are', () => {
    const instance = instanceAt(loadCase('area-angle-section'), { b: 4, h: 4 });
    const { svg } = partsFigure(
      instance,
      'en',
      [
        { x: 0.5, y: 2 },
        { x: 2.5, y: 0.5 },
      ],
      { x: 19 / 14, y: 19 / 14 },
    );
    const [whole, first, second] = circlesIn(svg);
    expect(textsIn(svg)).toEqual(['x', 'y', 'C', '1', '2']);
    // Areas of 4 and 3 put C three sevenths of the way from the first to the second.
    for (const axis of ['x', 'y'])
      expect((whole[axis] - first[axis]) / (second[axis] - first[axis])).toBeCloseTo(3 / 7, 3);
  });

  it('gives parts with one centroid one label', () => {
    const { svg } = partsFigure(instanceAt(loadShape('tube')), 'en', [
      { x: 0, y: 0 },
      { x: 0, y: 0 },
    ]);
    expect(textsIn(svg)).toContain('1, 2');
  });
});

describe('stripFigure', () => {
  it.each([
    [() => loadCase('area-between-curves'), ['dx', 'x', 'y1', 'y2']],
    [() => loadCase('area-spandrel'), ['dy', 'x1', 'x2', 'y']],
    [() => loadCase('line-parabola'), ['dL']],
    [() => loadShape('nozzle'), ['dy', 'r', 'r0', 'y', 'z']],
    [() => loadShape('heavy-rod'), ['ds']],
  ])('marks element %# with the letters of the working', (load, letters) => {
    expect(textsIn(stripFigure(instanceAt(load()), 'en', 0).svg).sort()).toEqual([...letters, 'x', 'y'].sort());
  });
});

describe('mohrFigure', () => {
  it('plots X at (Ix, Ixy), and turns it through twice the angle of the axes', () => {
    const { svg, description } = mohrFigure({ Ix: 13, Iy: 7, Ixy: 4, turn: Math.PI / 4 }, 'en');
    const [circle, x, , u] = circlesIn(svg);
    const inRadii = (point) => ['x', 'y'].map((axis) => (point[axis] - circle[axis]) / circle.radius);
    expect(inRadii(x)).toEqual([expect.closeTo(0.6), expect.closeTo(0.8)]);
    expect(inRadii(u)).toEqual([expect.closeTo(-0.8), expect.closeTo(0.6)]);
    expect(textsIn(svg)).toEqual(expect.arrayContaining(['Imax = 15', 'Imin = 5', 'X (13, 4)', 'Y (7, −4)']));
    expect(description).toContain('Its centre is at 10 and its radius is 5.');
  });

  it('writes a shared power of ten once, on the axes', () => {
    const texts = textsIn(mohrFigure({ Ix: 13e6, Iy: 7e6, Ixy: 4e6 }, 'en').svg);
    expect(texts).toEqual(expect.arrayContaining(['I (106)', 'Imax = 15', 'X (13, 4)']));
  });

  it('shrinks to a point when every axis is principal', () => {
    expect(mohrFigure({ Ix: 3, Iy: 3, Ixy: 0 }, 'en').svg).not.toMatch(/NaN|max/);
  });
});
