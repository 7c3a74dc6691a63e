import { boundsOf, type Vector } from '../../mechanics/numerics/plane.js';
import { FONT, FONT_SIZE, SCRIPT_DROP, SCRIPT_SIZE } from '../text/metrics.js';
import { grown } from './geometry.js';
import { COLOURS, LAYERS } from './inks.js';
import { segmentsOf, type Label, type Mark, type Path } from './marks.js';
import { simplified } from './polygons.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** What a screen reader says of a figure. */
export interface Caption {
  readonly title: string;
  readonly description: string;
}

const MARGIN = 12;
/** From the middle of a line of text down to its baseline, in ems. */
const BASELINE = 0.3;
/** Characters that XML cannot hold, even escaped. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\p{Script=Arabic}\p{Script=Hebrew}]/u;

function escape(text: string): string {
  return text.replace(FORBIDDEN, '').replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const rounded = (value: number): number => Math.round(value * 100) / 100;

/** `content` is markup already. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? rounded(value) : escape(value)}"`,
  );
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

export function svgDocument(width: number, height: number, { title, description }: Caption, content: string): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    direction: 'ltr',
    'font-family': FONT,
    'font-size': FONT_SIZE,
    'text-anchor': 'middle',
    'stroke-linejoin': 'round',
    'stroke-linecap': 'round',
  };
  const paper = element('rect', { width, height, fill: COLOURS.paper });
  return element(
    'svg',
    attributes,
    element('title', {}, escape(title)) + element('desc', {}, escape(description)) + paper + content,
  );
}

/** The page is cut to fit the marks, so that none is ever clipped. */
export function writeSvg(marks: readonly Mark[], caption: Caption): string {
  const { min, max } = grown(boundsOf(marks.flatMap(segmentsOf).flat()), MARGIN);
  const place = ({ x, y }: Vector): Vector => ({ x: rounded(x - min.x), y: rounded(max.y - y) });
  const depth = (mark: Mark): number => LAYERS.indexOf(mark.kind === 'label' ? 'text' : mark.ink.layer);
  const content = marks
    .toSorted((a, b) => depth(a) - depth(b))
    .map((mark) => (mark.kind === 'label' ? writeLabel(mark, place(mark.center)) : writePath(mark, place)));
  return svgDocument(Math.ceil(max.x - min.x), Math.ceil(max.y - min.y), caption, content.join(''));
}

function writePath({ lines, closed, circle, ink }: Path, place: (point: Vector) => Vector): string {
  if (lines.length === 0 || !(ink.fill ?? ink.stroke)) return '';
  const paint = {
    fill: ink.fill ?? 'none',
    stroke: ink.stroke,
    'stroke-width': ink.stroke && ink.width,
    'stroke-dasharray': ink.dashes,
  };
  if (circle) {
    const { x, y } = place(circle.center);
    return element('circle', { cx: x, cy: y, r: circle.radius, ...paint });
  }
  const trace = (points: readonly Vector[]): string =>
    `M${simplified(points, 0.03)
      .map(place)
      .map(({ x, y }) => `${x} ${y}`)
      .join('L')}${closed ? 'Z' : ''}`;
  return element('path', { d: lines.map(trace).join(''), ...paint });
}

function writeLabel({ runs, size, colour }: Label, { x, y }: Vector): string {
  const spans = runs.map(({ text, italic, script }, index) => {
    const drop = (SCRIPT_DROP[script] - SCRIPT_DROP[runs[index - 1]?.script ?? 0]) * size;
    if (!italic && script === 0 && drop === 0) return escape(text);
    const style = { 'font-style': italic ? 'italic' : undefined, 'font-size': script ? size * SCRIPT_SIZE : undefined };
    return element('tspan', { dy: drop || undefined, ...style }, escape(text));
  });
  const attributes = { x, y: y + BASELINE * size, fill: colour, 'font-size': size === FONT_SIZE ? undefined : size };
  const direction = STARTS_RIGHT_TO_LEFT.test(runs.map(({ text }) => text).join('')) ? 'rtl' : undefined;
  return element(
    'text',
    { ...attributes, direction, 'xml:space': runs.length > 1 ? 'preserve' : undefined },
    spans.join(''),
  );
}
