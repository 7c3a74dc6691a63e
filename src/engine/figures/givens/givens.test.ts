import { drawingAt, loadShape } from '../../../../test/support/figures.js';
import { loadCase, problemWith } from '../../../../test/support/problems.js';

const under = (curve, keys) =>
  problemWith({
    parameters: { a: { fixed: 4, unit: 'm' }, b: { fixed: 3, unit: 'm' }, ...keys.parameters },
    model: { type: 'area', parts: [{ shape: 'region', x: [0, 'a'], between: [0, curve] }] },
    answers: keys.answers ?? { A: { value: 'area', unit: 'm^2' } },
  });

describe('a figure gives no answer away', () => {
  it('shows an asked length by its letter, and what depends on it as a formula', () => {
    const { texts, description } = drawingAt(loadShape('unknown-web'), { h: 2.375 });
    expect(texts).toContain('h');
    expect(description).toContain('1 m wide and h tall');
    expect(description).toContain('at (1 m, 1 m + h)');
    expect(texts.join() + description).not.toContain('375');
  });

  it('writes out a constant that comes from an asked length', () => {
    const problem = under('k * x^2', { parameters: { k: 'b / a^2' }, answers: { b: { value: 'b', unit: 'm' } } });
    const { description } = drawingAt(problem);
    expect(description).toContain('y = (b/4^2) x^2');
    expect(description).not.toMatch(/3|0\.1875/);
  });

  it('does not dimension to a centre that is the centroid asked for', () => {
    expect(drawingAt(loadCase('area-notched-plate'), { b: 200, h: 280, r: 100 }).texts).not.toContain('140 mm');
  });

  it('draws a centre line only along a coordinate that is not asked for', () => {
    const tee = (value) =>
      problemWith({
        model: {
          type: 'area',
          parts: [
            { shape: 'rectangle', corner: [0, 5], width: 9, height: 1 },
            { shape: 'rectangle', corner: [3.5, 0], width: 2, height: 5 },
          ],
        },
        answers: { c: { value, unit: 'm' } },
      });
    expect(drawingAt(tee('centroid.y')).texts).not.toContain('3.5 m');
    expect(drawingAt(tee('centroid.x')).texts).toContain('3.5 m');
  });

  it('draws axes through the centroid apart from the body, and principal axes not at all', () => {
    const { labels, paths, texts } = drawingAt(loadShape('named-axes'));
    const right = Math.max(...paths[0].lines.flat().map(({ x }) => x));
    expect(labels.find(({ text }) => text === 'C').box.min.x).toBeGreaterThan(right);
    expect(texts.filter((text) => /^[uv]/.test(text))).toEqual(['u', 'v']);
  });
});

describe('a figure for a symbolic answer', () => {
  it('has letters and no lengths', () => {
    const { texts, description } = drawingAt(loadShape('hexagon'));
    expect(texts).toEqual(['60°', 'a', 'a', 'x', 'y']);
    expect(description).toContain('(a/2, a√3/2)');
  });

  it('has a derived constant in the same letters', () => {
    expect(drawingAt(loadShape('derived-constant')).description).toContain('y = (b/a^2) x^2, for x from 0 to a.');
  });

  it('has both letters and values when a number is asked for too', () => {
    expect(drawingAt(loadCase('area-right-triangle'), { b: 5, h: 3 }).texts).toEqual(['b = 5 m', 'h = 3 m', 'x', 'y']);
  });
});

describe('an equation', () => {
  it.each([
    ['b * (1 - x^2 / a^2)', 'y = 3(1 − x^2/4^2)'],
    ['b * exp(-x / a)', 'y = 3e^(−x/4)'],
    ['b / a * x', 'y = 0.75x'],
    ['b * sin(pi * x / a)', 'y = 3 sin(πx/4)'],
    ['x < 1 ? b * x : b', 'y = 3x [x < 1]; 3 [x ≥ 1]'],
    ['b > a ? x : sqrt(x)', 'y = √x'],
  ])('%s is written %s', (curve, written) => {
    expect(drawingAt(under(curve, {})).description).toContain(`and ${written}, for x`);
  });
});

it("gives lengths in the author's units, not the working ones", () => {
  expect(drawingAt(loadShape('box-section'), { b: 120, h: 200, t: 8 }).texts).toEqual(
    expect.arrayContaining(['120 mm', '200 mm', '8 mm']),
  );
});
