import * as z from 'zod';
import { length, name, position, type Resolved } from '../mechanics/fields.js';
import { text } from './text-schema.js';

const MOST_ITEMS = 100;
const LABEL_CHARACTERS = 80;
const LARGEST_IMAGE = 2000;

/** Pictures made of pixels only, which can hold neither a script nor an address. Each starts with its format's signature. */
const IMAGE_DATA =
  /^data:image\/(png;base64,iVBORw0KGg|jpeg;base64,\/9j\/|gif;base64,R0lGOD|webp;base64,UklGR)[A-Za-z\d+/]+={0,2}$/;

const label = text(LABEL_CHARACTERS);
const place = z.union([name, position, z.tuple([length, length, length])]);
const names = z.array(z.string().max(LABEL_CHARACTERS)).max(MOST_ITEMS);
const pixels = z.int().min(16).max(LARGEST_IMAGE).optional();

const dimension = z.strictObject({
  from: place.describe("One end: a position, or the name of a structure's point."),
  to: place.describe('The other end.'),
  along: z.enum(['x', 'y', 'z']).optional().describe('The axis to measure along; straight between them by default.'),
  label: label.optional().describe('What to write in place of the length.'),
});

const angle = z.strictObject({
  at: place.describe("The vertex: a position, or the name of a structure's point."),
  from: place.optional().describe('A place on one side; the angle is from the horizontal by default.'),
  to: place.describe('A place on the other side.'),
  label: label.optional().describe('What to write in place of the angle.'),
});

const note = z.strictObject({
  at: place.describe("A position, or the name of a structure's point."),
  text: label.describe('Words with $TeX$; {{b}} shows a parameter with its unit.'),
  dot: z.boolean().optional().describe('Whether to mark the place with a dot.'),
});

const outline = z.union([
  z.enum(['bar', 'plate', 'wheeled']),
  z.array(place).min(3).max(MOST_ITEMS),
  z.strictObject({
    center: place.describe('The centre of a round body.'),
    radius: length.describe('Its radius.'),
  }),
]);

const image = z.strictObject({
  data: z
    .string()
    .transform((data) => data.replace(/\s+/g, ''))
    .refine((data) => IMAGE_DATA.test(data), 'figure.imageData')
    .describe('A PNG, JPEG, GIF or WebP picture as a data: URI in base 64.'),
  description: text().describe('All that the picture shows, for a reader who cannot see it.'),
  width: pixels.describe('The width of its frame in pixels: 480 by default.'),
  height: pixels.describe('The height of its frame in pixels: 360 by default.'),
});

const options = z.strictObject({
  hide: names
    .optional()
    .describe('What to leave off: parameters, points, or `dimensions`, `axes`, `names`, `friction`, `equations`.'),
  symbols: names.optional().describe('Parameters to show by their letters, without their values.'),
  dimensions: z.array(dimension).max(MOST_ITEMS).optional().describe('Dimensions to add.'),
  angles: z.array(angle).max(MOST_ITEMS).optional().describe('Angles to add, in the xy plane.'),
  labels: z.array(note).max(MOST_ITEMS).optional().describe('Labels to add.'),
  outlines: z
    .record(name, outline)
    .optional()
    .describe(
      "Shapes to draw, by corners or as circles: of a structure's bodies (also `bar`, `plate` or `wheeled`), of tabulated parts, or of a sketch.",
    ),
  arrows: z
    .record(name, z.enum(['push', 'pull']))
    .optional()
    .describe("Whether the forces at a structure's point are drawn pushing on it or pulling."),
  axes: z.record(name, names.min(1).max(2)).optional().describe('The letters of named axes: `turned: [u, v]`.'),
  up: z.enum(['y', 'z']).optional().describe('The axis that is upright in a view of something in space.'),
  description: text().optional().describe('Words to add to the description that a screen reader reads.'),
  image: image.optional().describe("The author's own picture, in place of the drawing."),
});

export const figureSchema = z.union([z.literal('none'), z.literal(false).transform(() => 'none' as const), options]);

export type FigureTree = z.output<typeof figureSchema>;
export type FigureOptions = Resolved<z.output<typeof options>>;
