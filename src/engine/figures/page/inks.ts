export const COLOURS = {
  line: '#1c2430',
  thin: '#3d4754',
  load: '#c4122f',
  reaction: '#0b5cad',
  paper: '#ffffff',
  area: '#bfe0ef',
  steel: '#a9c4d6',
  metal: '#d5d9de',
  wood: '#ecd0a0',
  clay: '#d9b08c',
  ground: '#e9e4da',
  rope: '#6b4a22',
  strip: '#f6c56b',
} as const;

/** From back to front. */
export const LAYERS = [
  'ground',
  'mount',
  'body',
  'wheel',
  'cable',
  'bar',
  'fitting',
  'note',
  'load',
  'pin',
  'text',
] as const;

/** How a mark is drawn, and how much room other marks give it. */
export interface Ink {
  readonly layer: (typeof LAYERS)[number];
  readonly stroke?: string;
  readonly width?: number;
  readonly fill?: string;
  readonly dashes?: string;
  /** How much it matters that another line crosses this one; 1 by default. Nothing avoids a mark of weight 0. */
  readonly weight?: number;
  /** Extension lines and axes break off where they would run over it. */
  readonly opaque?: boolean;
  /** It only darkens a fill that is there already. */
  readonly isTint?: boolean;
}

export const OUTLINE: Ink = { layer: 'body', stroke: COLOURS.line, width: 1.4 };
export const THIN: Ink = { layer: 'note', stroke: COLOURS.thin, width: 0.75 };
export const GUIDE: Ink = { ...THIN, width: 0.6, weight: 0.4 };
export const CENTER_LINE: Ink = { ...GUIDE, dashes: '9 2.5 2 2.5' };
export const HIDDEN: Ink = { ...GUIDE, layer: 'body', width: 0.7, dashes: '4 3' };
/** Takes up room, so that rows of dimensions lie outside it, but is not seen. */
export const SPACER: Ink = { layer: 'note', weight: 0 };
export const DOT: Ink = { layer: 'pin', fill: COLOURS.line, opaque: true };

export const filled = (fill: string, layer: Ink['layer'], width = 1.2): Ink => ({ ...OUTLINE, fill, layer, width });
export const forceInk = (stroke: string): Ink => ({ layer: 'load', stroke, width: 2.2, weight: 2, opaque: true });
