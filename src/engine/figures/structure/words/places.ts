import { dot, norm, ORIGIN, times, type Vector } from '../../../mechanics/numerics/plane.js';
import { directionInWords } from '../../annotations/directions.js';
import { inSpace, runOf, type Measure, type Site, type Survey } from '../../dimensions/survey.js';
import { constant, each, type Varied } from '../../givens/varied.js';
import { coordinates } from '../../givens/words.js';
import { least } from '../../page/geometry.js';
import type { Stage } from '../stage.js';

type NamedSite = Site & { readonly name: string };

const AXES = ['x', 'y'] as const;
/** So many sites are tried as the one that coordinates start from. */
const MOST_BASES = 6;

const hasName = (site: Site): site is NamedSite => site.name !== undefined;

/** Coordinates where they are all plain numbers; otherwise the figure's own measures too, one by one. */
export function describePlaces(stage: Stage, survey: Survey, measures: readonly Measure[]): void {
  for (const group of new Set(survey.sites.map((site) => site.group))) {
    const sites = survey.sites.filter((site) => site.group === group);
    const isPlain = describeCoordinates(stage, sites);
    for (const measure of isPlain && !survey.turned.has(group) ? [] : measures) describeMeasure(stage, measure, sites);
  }
}

/** Returns whether the coordinates say all that there is to say, and exactly. */
function describeCoordinates({ sheet, givens, options }: Stage, sites: readonly Site[]): boolean {
  const named = sites.filter(hasName);
  // Worked-out coordinates would give away a parameter that the author keeps back.
  const { hide = [], symbols = [] } = options.actual;
  const isGuarded = [...hide, ...symbols].some((name) => givens.instance.problem.parameters.has(name));
  const from = (base: Site): { site: NamedSite; offset: Varied<Vector>; isExact: boolean }[] =>
    named.flatMap((site) => {
      const offset = runOf([base, site]);
      const kinds = AXES.map((axis) => givens.length(each(offset, (own) => Math.abs(own[axis]))).kind);
      const isExact = !kinds.includes('ragged');
      return kinds.includes('secret') || (isGuarded && !isExact) ? [] : [{ site, offset, isExact }];
    });
  const bases = [...named.slice(0, MOST_BASES), { at: constant(inSpace(ORIGIN)) }];
  const [first = []] = bases.slice(0, 1).map(from);
  const placed = first.length === named.length ? first : (least(bases.map(from), ({ length }) => -length) ?? []);
  if (placed.length > 1) {
    const points = placed.map(({ site, offset }) => `${site.name} ${coordinates(givens, offset)}`);
    sheet.say('figure.positions', { points });
  }
  for (const site of named.filter((own) => !placed.some((other) => other.site === own))) {
    for (const axis of AXES) {
      const inLine = named.find((other) => other !== site && isLevel(runOf([site, other]), axis));
      if (inLine)
        sheet.say(axis === 'y' ? 'figure.levelWith' : 'figure.plumbWith', { from: inLine.name, to: site.name });
    }
  }
  return placed.length === named.length && placed.every(({ isExact }) => isExact);
}

const isLevel = ({ actual, moved }: Varied<Vector>, axis: 'x' | 'y'): boolean =>
  [actual, moved].every((run) => Math.abs(run[axis]) < 1e-9 * norm(run));

function describeMeasure({ sheet, givens }: Stage, measure: Measure, sites: readonly Site[]): void {
  const [from, to] = measure.kind === 'length' ? [measure.from.find(hasName), measure.to.find(hasName)] : measure.line;
  if (!from?.name || !to?.name || !sites.some(({ name }) => name === from.name)) return;
  const values = { from: from.name, to: to.name, length: measure.given.text };
  if (measure.kind === 'inclination')
    return sheet.say('figure.lies', { ...values, way: directionInWords(runOf(measure.line), givens) });
  if (!measure.bearing) return sheet.say('figure.distance', values);
  // An author's own dimension may run against its axis.
  const sense = dot(runOf([from, to]).actual, measure.bearing.along.actual) < 0 ? -1 : 1;
  const along = each(measure.bearing.along, (own) => times(own, sense));
  sheet.say('figure.distanceAlong', { ...values, way: directionInWords(along, givens) });
}
