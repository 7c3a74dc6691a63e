import { collisionsIn, drawingAt, figureAt } from '../../../../test/support/figures.js';
import { answersAt, refusalOf, variantAt } from '../../../../test/support/problems.js';
import {
  drawingOf,
  loadStructure,
  partsIn,
  structureCases,
  structureNames,
} from '../../../../test/support/structure-figures.js';
import { distance } from '../../mechanics/numerics/plane.js';
import { ProblemError } from '../../problems/problem-error.js';
import { fillText } from '../../problems/texts.js';

const DRAWS = [
  ['1', 'en'],
  ['2', 'es'],
  ['3', 'fa'],
];

const SHOWN_BY_LETTER = { 'lettered truss': ['a', 'h', 'P'], 'crate of given shape': ['t'] };

/** The same values with one parameter changed, if any change of it that was `seen` alters an answer. */
function telling(problem, values, name, seen) {
  const others = seen.map((own) => own[name]).filter((value) => value !== values[name]);
  for (const value of new Set(others)) {
    try {
      const set = { ...values, [name]: value };
      if (JSON.stringify(answersAt(problem, set)) !== JSON.stringify(answersAt(problem, values))) return set;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
    }
  }
  return undefined;
}

describe.each([...structureCases, ...structureNames])('%s', (name) => {
  const problem = loadStructure(name);
  const draws = structureCases.includes(name) ? DRAWS : [DRAWS[structureNames.indexOf(name) % DRAWS.length]];

  test('is drawn with every label clear and on the page', () => {
    for (const [seed, locale] of draws) {
      const drawing = drawingAt(problem, {}, seed, locale);
      expect(collisionsIn(drawing)).toEqual([]);
      expect(drawing.svg + drawing.description).not.toMatch(/NaN|Infinity|undefined|[{}?]/);
      const [, width, height] = /viewBox="0 0 (\d+) (\d+)"/.exec(drawing.svg).map(Number);
      const places = Array.from(drawing.svg.matchAll(/<text x="(.*?)" y="(.*?)"/g), ([, x, y]) => [+x, +y]);
      expect(places).toHaveLength(drawing.labels.length);
      drawing.labels.forEach((label, index) => {
        const [x, y] = places[index];
        expect(Math.min(x - label.width / 2, width - x - label.width / 2, y - label.size, height - y)).toBeGreaterThan(
          0,
        );
      });
    }
  });

  test('shows, and tells, every parameter that changes an answer and is not in the statement', () => {
    const drawn = [...problem.parameters.values()].filter(({ kind }) => kind === 'drawn').map((own) => own.name);
    const seen = ['1', '2', '3', '4'].map((seed) => variantAt(problem, {}, seed).parameters);
    const values = Object.fromEntries(drawn.map((own) => [own, seen[0][own]]));
    const told = (set) => {
      const { texts, description } = drawingAt(problem, set);
      const statement = fillText(problem.onlyForm?.statement ?? '', problem, variantAt(problem, set).parameters, 'en');
      return { shown: statement + texts.join(), spoken: statement + description };
    };
    const before = told(values);
    const missing = drawn.filter((own) => {
      const set = !SHOWN_BY_LETTER[name]?.includes(own) && telling(problem, values, own, seen);
      const after = set && told(set);
      return after && (after.shown === before.shown || after.spoken === before.spoken);
    });
    expect(missing).toEqual([]);
  });
});

test('a truss is to scale', () => {
  const [A, B, C, D] = partsIn(drawingOf('truss-braced-panel', { b: 6, h: 4.5 })).pins;
  expect(distance(A, B) / distance(A, C)).toBeCloseTo(6 / 4.5, 9);
  expect(distance(A, D) / distance(C, D)).toBeCloseTo(7.5 / 6, 9);
});

test('unknown loads appear as symbols, and their values nowhere', () => {
  const { texts, description } = drawingOf('truss-unknown-load', { a: 6, h: 8, F: 6 });
  expect(texts.filter((text) => text === 'P')).toHaveLength(3);
  expect(texts.join() + description).not.toMatch(/\b4( kip|000)/);
});

test.each([
  ['friction-repose', 'α', { mu: 0.2 }, { mu: 0.7 }],
  ['ladder at an angle', 'θ', { mu: 0.25 }, { mu: 0.45 }],
  ['hung beam', 'x', { W: 200 }, { W: 800 }],
  ['cabinet', 'h', { P: 150 }, { P: 200 }],
  ['string of lights', 'y', { W: 20 }, { W: 80 }],
  ['hanger on a pipe', 'x', { mu: 0.25 }, { mu: 0.35 }],
  ['bollard', 'β', { T: 4000 }, { T: 9000 }],
])('%s shows what is searched for as %s, and has one shape whatever the answer', (name, symbol, ...sets) => {
  const [first, second] = sets.map((set) => drawingOf(name, set));
  expect(answersAt(loadStructure(name), sets[0])).not.toEqual(answersAt(loadStructure(name), sets[1]));
  expect(first.texts.filter((text) => text === symbol)).toHaveLength(1);
  const shapeOf = ({ paths }) => paths.filter(({ ink }) => ['ground', 'body', 'bar', 'cable'].includes(ink.layer));
  expect(shapeOf(first)).toEqual(shapeOf(second));
});

describe('an author', () => {
  test('can hide a length, a name or the friction, and show a value by its letter', () => {
    const wish = (figure) => drawingOf('wall bracket', { W: 600 }, `figure: ${figure}`);
    expect(wish('{ hide: [dimensions, A] }').texts).toEqual(['600 N', 'B', 'C']);
    expect(wish('{ symbols: [W] }').texts).toEqual(['3 m', '4 m', 'A', 'B', 'C', 'W']);
    expect(drawingOf('block on a wall', { t: 30 }, 'figure: { hide: [friction] }').texts).toEqual(['30°', '50 N', 'P']);
  });

  test('who keeps a length back does not have it betrayed by coordinates', () => {
    const { texts, description } = drawingOf('windlass', { L: 0.5 }, 'figure: { symbols: [L] }');
    expect(texts).toContain('L');
    expect(description).not.toMatch(/0\.5|0\.25|0\.433/);
  });

  test('can add lengths and angles', () => {
    const more = 'figure: { dimensions: [{ from: A, to: C }], angles: [{ at: C, from: B, to: A }] }';
    const { texts, description } = drawingOf('wall bracket', { W: 600 }, more);
    expect(texts).toEqual(expect.arrayContaining(['5 m', '36.87°']));
    expect(description).toContain('At C, the angle between the lines to B and to A is 36.87°.');
  });

  test('can give a body its outline', () => {
    const [corners] = partsIn(drawingOf('dam', { h: 5 })).solids;
    const sides = corners.map((corner, index) => distance(corner, corners[(index + 1) % 4]));
    expect(sides.map((side) => (4 * side) / sides[0])).toEqual(
      [4, Math.hypot(3, 6.5), 1, 6.5].map((side) => expect.closeTo(side, 9)),
    );
  });

  test('can put a body on wheels, which stand at its contacts', () => {
    const [rear, , front] = partsIn(drawingOf('trolley on a hill', { t: 20 })).wheels;
    const rise = (front.center.y - rear.center.y) / distance(front.center, rear.center);
    expect(rise).toBeCloseTo(Math.sin(Math.PI / 9), 9);
  });

  test.each([
    ['push', -1],
    ['pull', 1],
  ])('can have a force %s', (way, side) => {
    const wished = partsIn(drawingOf('tied stack', {}, `figure: { arrows: { B: ${way} } }`));
    const middle = wished.solids[0].reduce((total, { x }) => total + x / 4, 0);
    expect(Math.sign(wished.arrows[0][0].x - middle)).toBe(side);
  });

  test.each([
    ['{ arrows: { Z: pull } }', 'the figure names the point "Z"'],
    ['{ angles: [{ at: C, to: B }] }', 'this angle has no size'],
    ['{ outlines: { plate: bar } }', 'not a body or a block'],
    ['{ outlines: { C: wheeled } }', 'not a body or a block'],
  ])('is told what is wrong with %s', (figure, cause) => {
    expect(refusalOf(() => figureAt(loadStructure('wall bracket', `figure: ${figure}`)))).toContain(cause);
  });

  test('writes labels that stay text', () => {
    const text = '</text><script>&';
    const more = `figure: { labels: [{ at: C, text: '${text}' }], angles: [{ at: C, to: A, label: '<b>' }] }`;
    const { svg, texts, description } = drawingOf('wall bracket', {}, more);
    expect(texts).toEqual(expect.arrayContaining([text, '<b>']));
    expect(description).toContain(text);
    expect(svg).not.toMatch(/<script|<b>/);
  });
});
