import { z } from 'zod';
import { localize } from '../../../engine/index.js';
import { pageQuery } from '../../infrastructure/http/paging.js';
import { figureView } from '../authoring/authoring.schemas.js';
import { labels, problemFilter, problemView } from '../bank/bank.schemas.js';
import type { LibraryEntry } from './library.js';

const entryId = z.string().max(200);

export const libraryQuery = problemFilter.extend({ cursor: entryId.optional(), limit: pageQuery.shape.limit });
export type LibraryQuery = z.infer<typeof libraryQuery>;

export const adoptionBody = z.strictObject({ ids: z.array(entryId).min(1).max(500) });
export type AdoptionBody = z.infer<typeof adoptionBody>;

export const entryView = labels
  .extend({ id: z.string().describe('Its folder and name, such as truss/pratt-bridge') })
  .meta({ id: 'LibraryEntry' });
export type EntryView = z.infer<typeof entryView>;

export const entryWithSource = entryView.extend({ source: z.string() });
export type EntryWithSource = z.infer<typeof entryWithSource>;

export const entryFigure = z.object({ figure: figureView });
export type EntryFigure = z.infer<typeof entryFigure>;

export const adopted = z.object({ items: z.array(problemView) });
export type Adopted = z.infer<typeof adopted>;

export function toEntryView(
  { id, summary: { title, topic, tags, difficulty } }: LibraryEntry,
  locale: string,
): EntryView {
  return { id, title: localize(title, locale), topic, tags, difficulty };
}
