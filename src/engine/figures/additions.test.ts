import { drawingAt, figureAt, loadShape, textsIn } from '../../../test/support/figures.js';
import { problemWith, refusalOf } from '../../../test/support/problems.js';

const PIXEL =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==';

const plate = (figure, more = {}) =>
  problemWith({
    parameters: { b: { fixed: 7, unit: 'm' }, h: { fixed: 4, unit: 'm' } },
    model: { type: 'area', parts: [{ shape: 'rectangle', corner: [0, 0], width: 'b', height: 'h' }] },
    answers: { I: { value: 'Ix', unit: 'm^4' } },
    figure,
    ...more,
  });

describe("an author's changes", () => {
  it.each([
    [{}, ['4 m', '7 m', 'x', 'y']],
    [{ hide: ['b'] }, ['4 m', 'x', 'y']],
    [{ hide: ['dimensions'] }, ['x', 'y']],
    [{ hide: ['axes'] }, ['4 m', '7 m']],
    [{ symbols: ['b'] }, ['4 m', 'b', 'x', 'y']],
    [{ labels: [{ at: ['b', 'h'], text: '$A$ at {{h}}' }] }, ['4 m', '7 m', 'A at 4 m', 'x', 'y']],
    [{ dimensions: [{ from: [0, 0], to: [3, 'h'] }] }, ['4 m', '5 m', '7 m', 'x', 'y']],
    [{ dimensions: [{ from: [0, 0], to: ['b', 'h'], along: 'x', label: '$L$' }] }, ['4 m', 'L', 'x', 'y']],
    [{ dimensions: [{ from: [0, 0], to: ['b', 'h'], label: '$s$' }] }, ['4 m', '7 m', 's', 'x', 'y']],
    [{ dimensions: [{ from: [0, 0], to: ['b', 'h'], label: '$s_1$' }] }, ['4 m', '7 m', 's1', 'x', 'y']],
  ])('%j leaves %j', (figure, texts) => {
    expect(drawingAt(plate(figure)).texts).toEqual(texts);
  });

  it('letters a length that is no parameter, in place of its number', () => {
    const model = { type: 'area', parts: [{ shape: 'rectangle', corner: [0, 0], width: 9, height: 'h' }] };
    const figure = { dimensions: [{ from: [0, 0], to: [9, 0], label: '$a$' }] };
    expect(drawingAt(plate(figure, { model })).texts).toEqual(['4 m', 'a', 'x', 'y']);
  });

  it('keeps a hidden value out of the description too', () => {
    const { description } = drawingAt(plate({ hide: ['b'] }));
    expect(description).toContain('a rectangle b wide and 4 m tall');
  });

  it('describes what the author adds', () => {
    const figure = {
      labels: [{ at: [1, 2], text: 'weld' }],
      dimensions: [{ from: [0, 0], to: [3, 4], label: '$s$' }],
      description: { en: 'It is {{b}} long.', es: 'Mide {{b}}.' },
    };
    const { description } = drawingAt(plate(figure));
    expect(description).toContain('From (0, 0) to (3 m, 4 m) is marked s.');
    expect(description).toContain('The label “weld” is at (1 m, 2 m). It is 7 m long.');
    expect(drawingAt(plate(figure), {}, '1', 'es').description).toContain('Mide 7 m.');
  });

  it('names the origin when the statement does', () => {
    expect(drawingAt(plate({}, { statement: 'Find it about $O$.' })).texts).toContain('O');
  });

  it.each([
    [{ hide: ['bb'] }, 'nothing called "bb" to hide'],
    [{ symbols: ['width'] }, '"width" is not a parameter'],
    [{ axes: { turned: ['u', 'v'] } }, 'the axes "turned"'],
    [{ labels: [{ at: 'A', text: 'A' }] }, 'the point "A"'],
    [{ labels: [{ at: [7000, 0], text: 'A' }] }, 'too far from the body'],
    [{ dimensions: [{ from: [0, 0], to: [7000, 0] }] }, 'too far from the body'],
    [{ dimensions: [{ from: [0, 0], to: [0, 4], along: 'x' }] }, 'has no length'],
    [{ outlines: { plate: 'bar' } }, 'only a body of a structure'],
  ])('refuses %j, at its line', (figure, cause) => {
    const refusal = refusalOf(() => figureAt(plate(figure)));
    expect(refusal).toContain(cause);
    expect(refusal).toMatch(/^\d{2}:\d+: /);
  });
});

describe("an author's words", () => {
  it('stay text, in the title, the labels and the description', () => {
    const words = '</text><script>"&\uFFFF';
    const { svg } = figureAt(
      plate({ labels: [{ at: [1, 1], text: `${words} $${words}$` }], description: words }, { title: words }),
    );
    const elements = new Set(Array.from(svg.matchAll(/<\/?([^\s>/]+)/g), ([, name]) => name));
    expect([...elements].sort()).toEqual(['desc', 'path', 'rect', 'svg', 'text', 'title', 'tspan']);
    expect(svg).toContain('<title>&#60;/text&#62;&#60;script&#62;&#34;&#38;</title>');
    expect(svg).not.toContain('\uFFFF');
  });

  it('run from right to left if their script does', () => {
    expect(figureAt(plate({ labels: [{ at: [1, 1], text: 'فولاد {{b}}' }] }), {}, 'fa').svg).toContain(
      'direction="rtl"',
    );
  });
});

describe("an author's image", () => {
  const withImage = (data) => plate({ image: { data, description: 'A plate {{b}} wide.' } });

  it('takes the place of the drawing', () => {
    const { svg, description } = figureAt(withImage(PIXEL));
    expect(svg).toContain(`href="${PIXEL}"`);
    expect(textsIn(svg)).toEqual([]);
    expect(description).toMatch(/^A plate 7\sm wide\.$/);
  });

  it.each([
    'plate.png',
    'https://example.invalid/plate.png',
    'data:image/svg+xml;base64,PHN2Zy8+',
    'data:image/png;base64,PHN2Zy8+',
    `${PIXEL}" width="1`,
  ])('cannot be %s', (data) => {
    expect(refusalOf(() => withImage(data))).toContain('an image must be a PNG, JPEG, GIF or WebP file');
  });
});

describe("an author's outline", () => {
  it('makes a sketch for a problem with no model', () => {
    const { texts, description, paths } = drawingAt(loadShape('sketch'), { d: 3 });
    expect(texts).toEqual(['3 in', 'C', 'axis a']);
    expect(paths.find(({ closed }) => closed).lines[0]).toHaveLength(5);
    expect(description).toContain('The outline “area” has corners, in order, at (−3 in, −1 in)');
  });

  it('gives a tabulated part its true shape in place of a dashed patch', () => {
    const dashedShapes = (name) => drawingAt(loadShape(name)).paths.filter(({ closed, ink }) => closed && ink.dashes);
    expect(dashedShapes('built-up')).toHaveLength(2);
    expect(dashedShapes('rolled-shapes')).toHaveLength(0);
  });
});
