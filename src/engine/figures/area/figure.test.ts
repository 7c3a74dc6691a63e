import { drawingAt, loadShape } from '../../../../test/support/figures.js';
import { loadCase, problemWith } from '../../../../test/support/problems.js';
import { boundsOf, distance } from '../../mechanics/numerics/plane.js';
import { sum } from '../../mechanics/numerics/sums.js';
import { segmentsOf } from '../page/marks.js';
import { signedArea } from '../page/polygons.js';

describe('an area', () => {
  const [b, h, r] = [200, 280, 100];
  const [fill, outline] = drawingAt(loadCase('area-notched-plate'), { b, h, r }).paths;
  const { min, max } = boundsOf(outline.lines.flat());
  const scale = (max.x - min.x) / b;

  it('is drawn to scale, with its notch left empty', () => {
    expect((max.y - min.y) / scale).toBeCloseTo(h);
    expect(sum(fill.lines, signedArea) / scale ** 2 / (b * h - (Math.PI * r * r) / 2)).toBeCloseTo(1, 3);
  });

  it('is outlined along its perimeter, and not across the mouth of the notch', () => {
    const drawn = sum(segmentsOf(outline), (segment) => distance(...segment)) / scale;
    expect(drawn / (2 * b + 2 * h - 2 * r + Math.PI * r)).toBeCloseTo(1, 3);
  });
});

describe('circles', () => {
  it('share one mark and a pitch circle when they are evenly spaced', () => {
    const { texts } = drawingAt(loadShape('bolted-flange'), { R: 130, c: 75, r: 12 });
    expect(texts.map((text) => text.replace(/^R /, '')).sort()).toEqual([
      '130 mm',
      '40 mm',
      '6 × R 12 mm',
      '75 mm',
      'The 6 equal circles are evenly spaced',
      'x',
      'y',
    ]);
  });

  it('have diameters where the author gave one', () => {
    expect(drawingAt(loadShape('tube'), { D: 160, t: 3 }).texts).toEqual(['x', 'y', 'Ø 154 mm', 'Ø 160 mm']);
  });

  it('never have the radius of one written inside a smaller one', () => {
    const parts = [
      { shape: 'circle', center: [0, 0], radius: 40 },
      { shape: 'circle', center: [0, 0], radius: 30, hole: true },
    ];
    const ring = problemWith({ model: { type: 'area', parts }, answers: { J: { value: 'Jo', unit: 'm^4' } } });
    expect(drawingAt(ring).texts).toContain('R 40 m');
  });

  it('have each bounding angle marked once', () => {
    const { texts } = drawingAt(loadShape('ring-sector'), { alpha: 50 });
    expect(texts.filter((text) => text.endsWith('°'))).toEqual(['50°', '50°']);
  });
});

describe('an area that cannot be read to scale', () => {
  it.each(['sliver', 'tall-curve'])('is widened, and says so: %s', (name) => {
    const { texts, paths } = drawingAt(loadShape(name));
    expect(texts).toContain('Not to scale');
    for (const { min, max } of paths[0].lines.map(boundsOf))
      expect(Math.min(max.x - min.x, max.y - min.y)).toBeGreaterThan(5);
  });

  it('is located by a corner when the origin is far off', () => {
    expect(drawingAt(loadShape('far-away'), { d: 3000 }).texts).toContain('(3000 mm, 1500 mm)');
  });
});

it('gives an irregular polygon by the coordinates of its corners', () => {
  expect(drawingAt(loadShape('survey-plot')).texts.filter((text) => text.length > 1)).toEqual(
    [
      '(0, 0)',
      '(42 m, 7 m)',
      '(61 m, 33 m)',
      '(55 m, 58 m)',
      '(31 m, 66 m)',
      '(18 m, 49 m)',
      '(−9 m, 52 m)',
      '(−14 m, 21 m)',
    ].sort(),
  );
});

it('gives the values of tabulated parts about their own centroids', () => {
  expect(drawingAt(loadShape('built-up')).texts).toContain('C1: A = 14.7 in²; Īx = 391 in⁴; Īy = 56.3 in⁴');
});
