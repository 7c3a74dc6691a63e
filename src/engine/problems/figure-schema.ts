import * as z from 'zod';

export const figureSchema = z.strictObject({});

export type FigureTree = z.output<typeof figureSchema>;
