import { collisionsIn } from '../../../../test/support/figures.js';
import { instanceAt } from '../../../../test/support/problems.js';
import { loadStructure, partsIn, structureCases } from '../../../../test/support/structure-figures.js';
import { distance } from '../../mechanics/numerics/plane.js';
import { workOut } from '../../solutions/work-out.js';
import { distanceToSegment, sidesOf } from '../page/geometry.js';
import { COLOURS } from '../page/inks.js';
import { Sheet } from '../page/sheet.js';

/** The figures of a worked solution, each as it lies on its sheet. */
function figuresOf(name, set = {}, locale = 'en') {
  const finish = jest.spyOn(Sheet.prototype, 'finish');
  workOut(instanceAt(loadStructure(name), set), locale);
  const figures = finish.mock.contexts.map(({ marks }, index) => ({
    ...finish.mock.results[index].value,
    paths: marks.filter(({ kind }) => kind === 'path'),
    labels: marks
      .filter(({ kind }) => kind === 'label')
      .map((label) => ({ ...label, text: label.runs.map(({ text }) => text).join('') })),
  }));
  finish.mockRestore();
  return figures;
}

const AWKWARD = [
  'tower',
  'upright wedge',
  'wedge',
  'two wedges',
  'roped stack',
  'band brake',
  'two cylinders',
  'A-frame',
  'crane truss',
  'Fink roof',
];

// A rope round a post is solved by one formula, with no diagram.
const SOLVED_BY_PARTS = [...structureCases, ...AWKWARD].filter((name) => name !== 'friction-capstan');

test.each(SOLVED_BY_PARTS)('the diagrams of %s have clear labels, and no arrow on another', (name) => {
  const figures = figuresOf(name);
  expect(figures.length).toBeGreaterThan(0);
  for (const figure of figures) {
    expect(collisionsIn(figure)).toEqual([]);
    const { arrows } = partsIn(figure);
    const liesOn = (a, b) => a !== b && a.every((end) => distanceToSegment(end, b) < 3);
    expect(arrows.filter((a) => arrows.some((b) => liesOn(a, b)))).toEqual([]);
  }
});

test('the normal force pushes on the face of a block, and friction runs along that face', () => {
  const [figure] = figuresOf('friction-incline-range', { theta: 30 });
  const {
    solids: [block],
    arrows,
  } = partsIn(figure);
  const angleOf = ([tail, head]) => Math.round((Math.atan2(head.y - tail.y, head.x - tail.x) * 180) / Math.PI);
  const base = sidesOf(block, true)
    .filter((side) => (angleOf(side) + 180) % 180 === 30)
    .sort(([a, b], [c, d]) => a.y + b.y - c.y - d.y)[0];
  const [normal, friction] = [[120], [30, -150]].map((angles) => arrows.find((own) => angles.includes(angleOf(own))));
  expect(distanceToSegment(normal[1], base)).toBeLessThan(12);
  expect(distanceToSegment(normal[0], base)).toBeGreaterThan(50);
  expect(Math.min(...friction.map((end) => distanceToSegment(end, base)))).toBeLessThan(8);
  expect(figure.labels.map(({ text }) => text)).toContain('30°');
});

test('the two strands of an ideal pulley pull at opposite rims', () => {
  const [
    {
      wheels: [wheel],
      arrows,
    },
  ] = figuresOf('ideal pulleys').map(partsIn);
  const tails = arrows.filter(([tail, head]) => head.y > tail.y).map(([tail]) => tail);
  expect(tails.map((tail) => distance(tail, wheel.center))).toEqual(Array(2).fill(expect.closeTo(wheel.radius, 6)));
  expect(distance(...tails)).toBeCloseTo(2 * wheel.radius, 1);
});

test('a body that moments are taken on shows its lengths', () => {
  const texts = figuresOf('wedge under a beam')[0].labels.map(({ text }) => text.replace(/\s/g, ' '));
  expect(texts.filter((text) => text === '2 m')).toHaveLength(2);
});

test('a rope between two pulleys of one free body stays on it', () => {
  expect(partsIn(figuresOf('pulley-frame')[0]).strands).toHaveLength(1);
});

test('a truss shows tension, compression and no force by colour, by letter and in words', () => {
  const truss = figuresOf('truss-braced-panel', { b: 4, h: 3, H: 1600, P: 3000, Q: 2000 }).at(-1);
  const colourOf = (text) => truss.labels.find((label) => label.text === text)?.colour;
  // The diagonal is 5/4 of the 1600 N across, and relieves AC of 3/4 of it.
  expect(['1600 (T)', '2000 (C)', '1800 (C)', '0'].map(colourOf)).toEqual([
    COLOURS.reaction,
    COLOURS.load,
    COLOURS.load,
    COLOURS.thin,
  ]);
  expect(truss.description.replace(/\s/g, ' ')).toContain('AD: 2000 N, compression.');
  expect(truss.labels.map(({ text }) => text)).toEqual(expect.arrayContaining(['tension (T)', 'Forces in N']));
});
