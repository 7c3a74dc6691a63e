import type { Formula } from '../../../expressions/formula.js';
import { layer, type Scope } from '../../../expressions/scope.js';
import { message } from '../../../messages/message.js';
import { Refusal, within } from '../../../messages/refusal.js';
import type { Field } from '../../fields.js';
import { distance, type Vector } from '../../numerics/plane.js';
import { lookUp } from '../definition/names.js';
import type { LoadTree } from '../definition/schema.js';
import { spreadAlong, spreadBetween } from './distributed.js';
import type { Site } from './layout.js';
import { DOWN, NEGLIGIBLE, RIGHT, unitDirection, UP } from './measures.js';
import type { DistributedLoad, ForceLoad, Load, Size } from './types.js';

/** The size that a formula gives, at a distance along a distributed load if it may depend on one. */
export type Sizer = (formula: Formula, along?: number) => Size;

const NO_SIZE: Size = { known: 0, perUnknown: new Map() };

/** In `scope`, every unknown is zero. */
export function layOutLoads(site: Site, scope: Scope): Load[] {
  const { loads = [], unknowns = [] } = site.definition.template.tree;
  const sizeOf = sizer(unknowns, scope);
  return loads.flatMap((load, index) =>
    within(['loads', index], (): Load[] => {
      const written = site.draw.loads?.[index]?.direction;
      const direction = written === undefined ? DOWN : unitDirection(written, ['direction']);
      const { on = '', couple, intensity } = load;
      if (couple) return [{ kind: 'couple', index, on, size: sizeOf(couple.formula), formula: couple.formula }];
      if (intensity) return [distributedLoad(load, index, direction, site, sizeOf)];
      const at = lookUp(site.points, load.at ?? '');
      return partsOfForce(load, direction).map((part) => ({
        kind: 'force',
        index,
        at,
        size: sizeOf(part.formula),
        ...part,
      }));
    }),
  );
}

function sizer(unknowns: readonly string[], scope: Scope): Sizer {
  return (formula, along) => {
    const here = along === undefined ? scope : layer(new Map([['s', along]]), scope);
    const known = Number(formula.evaluate(here));
    const used = unknowns.filter((name) => formula.names.has(name));
    const coefficient = (name: string): number => Number(formula.evaluate(layer(new Map([[name, 1]]), here))) - known;
    return { known, perUnknown: new Map(used.map((name) => [name, coefficient(name)])) };
  };
}

type ForcePart = Pick<ForceLoad, 'written' | 'direction' | 'formula'>;

function partsOfForce({ force, magnitude, weight }: LoadTree, direction: Vector): ForcePart[] {
  const part = (written: ForcePart['written'], field: Field | undefined, along: Vector): ForcePart[] =>
    field && field.written !== 0 ? [{ written, direction: along, formula: field.formula }] : [];
  return [
    ...part('component', force?.[0], RIGHT),
    ...part('component', force?.[1], UP),
    ...part('magnitude', magnitude, direction),
    ...part('weight', weight, DOWN),
  ];
}

function distributedLoad(load: LoadTree, index: number, direction: Vector, site: Site, sizeOf: Sizer): DistributedLoad {
  const { on = '', intensity = [], projected = false } = load;
  const [from, to] = [lookUp(site.points, load.from ?? ''), lookUp(site.points, load.to ?? '')];
  const length = distance(from, to);
  const loaded = projected ? Math.abs(to.x - from.x) : length;
  if (loaded <= NEGLIGIBLE * site.extent) {
    const key = projected ? 'structure.zeroProjection' : 'structure.zeroSpan';
    throw new Refusal(message(key, { from: from.name, to: to.name }), ['to']);
  }
  const formulas = [intensity].flat().map(({ formula }) => formula);
  const span = { length, share: loaded / length, sizeOf, units: site.definition.units };
  const drawn = site.draw.loads?.[index]?.intensity ?? [];
  const [start = NO_SIZE, end = NO_SIZE] = formulas.map((formula) => sizeOf(formula));
  const totals =
    'variable' in drawn ? within(['intensity'], () => spreadAlong(drawn, span)) : spreadBetween(start, end, span);
  return { kind: 'distributed', index, on, from, to, direction, projected, formulas, ...totals };
}
