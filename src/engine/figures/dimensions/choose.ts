import { AXES, distance3, dot3, norm3, unit3, type Vector3 } from '../../mechanics/numerics/space.js';
import { message } from '../../messages/message.js';
import { Refusal } from '../../messages/refusal.js';
import { authored, checkReach, hides, locate, type Drawing } from '../drawing.js';
import { each, itemsOf, varied } from '../givens/varied.js';
import { coordinates } from '../givens/words.js';
import { Candidates, type Candidate } from './candidates.js';
import { Span } from './span.js';
import { bearingOf, runOf, type Length, type Measure, type Pair, type Site, type Survey } from './survey.js';

export interface Choice {
  /** Enough to locate every site, and no more. */
  readonly measures: readonly Measure[];
  /** Those of them, and the author's own, that go on the figure. */
  readonly drawn: readonly Measure[];
}

/**
 * Takes measures from the best to the worst, keeping each one that tells something new: one whose gradient is outside
 * the span of those before it. So a figure is never short of a dimension, and never has one too many.
 */
export function chooseMeasures(drawing: Drawing, survey: Survey): Choice {
  const candidates = new Candidates(survey, drawing.givens);
  const span = new Span();
  const added = authorsLengths(drawing);
  const siteAt = ({ at }: Site): Site | undefined =>
    survey.sites.find((site) => distance3(site.at.actual, at.actual) <= candidates.noise);
  const lettered: Span[] = [];
  for (const { pair, along, isLetterOnly } of added) {
    const [from, to] = pair.map(siteAt);
    const known = isLetterOnly ? new Span() : span;
    if (from && to) known.add(survey.gradient([[from, to], along]));
    if (isLetterOnly) lettered.push(known);
  }
  const measures = parametersFirst(
    candidates.all().filter(({ cost }) => cost < Infinity),
    drawing.givens.shown,
  )
    .filter(({ gradient }) => span.add(gradient) && !lettered.some((same) => same.has(gradient)))
    .flatMap(({ measure }) => measure ?? []);
  const own = added.map(({ measure }) => measure);
  const shown = hides(drawing, 'dimensions') ? [] : measures.filter(({ given }) => !given.isHidden);
  return { measures: [...own, ...measures], drawn: [...own, ...shown] };
}

/** The author thought in the parameters, so the best place for each comes before any other number. */
function parametersFirst(candidates: readonly Candidate[], shown: ReadonlySet<string>): Candidate[] {
  const seen = new Set(shown);
  const ranked = candidates
    .toSorted((a, b) => a.cost - b.cost)
    .map((candidate) => {
      const name = candidate.measure?.given.name;
      if (name === undefined || seen.has(name) || candidate.measure?.given.kind === 'ragged') return candidate;
      seen.add(name);
      return { ...candidate, cost: Math.min(candidate.cost, 1) };
    });
  return ranked.sort((a, b) => a.cost - b.cost);
}

interface AuthorsLength {
  readonly pair: Pair;
  readonly along: Vector3;
  readonly measure: Length;
  /** A label with no number, on a length that is no parameter, fixes nothing: it replaces only that same dimension. */
  readonly isLetterOnly: boolean;
}

function authorsLengths(drawing: Drawing): AuthorsLength[] {
  const { options, points, givens, view } = drawing;
  return itemsOf(each(options, ({ dimensions = [] }) => dimensions)).map((written, index) => {
    const end = (key: 'from' | 'to'): Site => {
      const place = written.actual[key];
      const at = varied((reading) => locate(written[reading][key], points?.[reading], ['dimensions', index, key]));
      checkReach(drawing, at.actual, ['dimensions', index, key]);
      return { at, name: typeof place === 'string' ? place : undefined };
    };
    const pair: Pair = [end('from'), end('to')];
    const { along: axis, label } = written.actual;
    const [run, bearing] = [runOf(pair), axis && bearingOf(axis)];
    const value = each(run, (vector) => (bearing ? Math.abs(dot3(vector, bearing.along.actual)) : norm3(vector)));
    if (value.actual * view.scale < 1e-6)
      throw new Refusal(message('figure.noLength'), ['figure', 'dimensions', index]);
    const usual = givens.length(value);
    const given = label === undefined ? usual : { text: authored(drawing, label), kind: 'round' as const };
    if (!points) {
      const [from = '', to = ''] = pair.map(({ at }) => coordinates(givens, at, at.actual.z === 0 ? ['x', 'y'] : AXES));
      drawing.sheet.say(axis ? 'figure.dimensionAlong' : 'figure.dimension', {
        from,
        to,
        length: given.text,
        axis: axis ?? '',
      });
    }
    const measure: Length = { kind: 'length', bearing, from: [pair[0]], to: [pair[1]], given };
    const isLetterOnly = label !== undefined && usual.name === undefined && !/(?<![\p{L}_{])\p{Nd}/u.test(given.text);
    return { pair, along: bearing?.along.actual ?? unit3(run.actual), measure, isLetterOnly };
  });
}
