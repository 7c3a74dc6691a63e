import fc from 'fast-check';
import { collisionsIn, drawingAt } from '../../../../test/support/figures.js';
import { problemWith } from '../../../../test/support/problems.js';
import { Span } from './span.js';

const areaOf = (parts, value = 'Ix') =>
  problemWith({ model: { type: 'area', parts }, answers: { a: { value, unit: 'm^4' } } });

const lengthsOn = ({ texts }) => texts.filter((text) => /^[\d.]+ m$/.test(text)).map(parseFloat);

/** Whether some of `lengths`, each used once, can link all the places with no link to spare. */
function canLink(places, lengths, groups = places.map((place) => [place])) {
  const [length, ...rest] = lengths;
  if (length === undefined) return groups.length === 1;
  return places.some((from) => {
    const [a, b] = [from, from + length].map((place) => groups.find((group) => group.includes(place)));
    const others = groups.filter((group) => group !== a && group !== b);
    return a && b && a !== b && canLink(places, rest, [...others, [...a, ...b]]);
  });
}

describe('the dimensions of a staircase', () => {
  // Widths are whole and heights are in thousandths beyond that, so that a label says which it is.
  const stairs = fc.integer({ min: 1, max: 4 }).chain((steps) => {
    const places = fc.uniqueArray(fc.integer({ min: 1, max: 30 }), { minLength: steps, maxLength: steps });
    return fc.tuple(places, places).map((both) => both.map((own) => own.toSorted((a, b) => a - b)));
  });

  it('fix every corner, with none to spare and none in the way of another', () => {
    fc.assert(
      fc.property(stairs, ([xs, levels]) => {
        const ys = levels.map((level) => (level * 1001) / 1000).reverse();
        const vertices = [
          [0, 0],
          ...xs.flatMap((x, step) => [
            [xs[step - 1] ?? 0, ys[step]],
            [x, ys[step]],
          ]),
          [xs.at(-1), 0],
        ];
        const drawing = drawingAt(areaOf([{ shape: 'polygon', vertices }]));
        const [widths, heights] = [true, false].map((isWhole) =>
          lengthsOn(drawing).filter((length) => Number.isInteger(length) === isWhole),
        );
        expect(collisionsIn(drawing)).toEqual([]);
        expect(canLink([0, ...xs], widths)).toBe(true);
        expect(canLink([0, ...levels], heights.map(Math.floor))).toBe(true);
      }),
      { seed: 4, numRuns: 40 },
    );
  });
});

describe('chooseMeasures', () => {
  const block = { shape: 'rectangle', corner: [2, 3], width: 7, height: 5 };

  it('locates the origin only if an answer depends on it', () => {
    expect(lengthsOn(drawingAt(areaOf([block], 'Ix')))).toEqual([2, 3, 5, 7]);
    expect(lengthsOn(drawingAt(areaOf([block], 'centroidal.Ix')))).toEqual([5, 7]);
  });

  it('always locates the origin of an equation', () => {
    const region = { shape: 'region', x: [2, 5], between: ['1 / x', 'x'] };
    expect(canLink([0, 2, 5], lengthsOn(drawingAt(areaOf([region], 'centroidal.Ix'))))).toBe(true);
  });

  it('gives a turned rectangle its own sides and angle', () => {
    expect(drawingAt(areaOf([{ ...block, corner: [0, 0], rotate: '25 deg' }])).texts).toEqual([
      '25°',
      '5 m',
      '7 m',
      'x',
      'y',
    ]);
  });

  it('leaves a circle that touches an edge to its radius', () => {
    const parts = [
      { ...block, corner: [-3.5, 0] },
      { shape: 'circle', center: [0, 6.25], radius: 1.25 },
    ];
    expect(drawingAt(areaOf(parts)).texts.join()).toMatch(/^(1\.25 m,5 m,7 m|5 m,7 m,R 1\.25 m),x,y$/);
  });
});

describe('Span', () => {
  it('takes a gradient only if it is no combination of the others', () => {
    const span = new Span();
    const between = (from, to) =>
      new Map([
        [from, -1],
        [to, 1],
      ]);
    expect([between(0, 1), between(1, 2), between(0, 2), between(2, 3)].map((run) => span.add(run))).toEqual([
      true,
      true,
      false,
      true,
    ]);
  });
});
