import type { Axis3 } from '../../mechanics/numerics/space.js';
import type { SolidPart } from '../../mechanics/solid/parts.js';
import { momentAbout, type Spread } from '../../mechanics/solid/tensor.js';
import { LENGTH, MASS, MASS_MOMENT, VOLUME } from '../../quantities/dimension.js';
import { named, type Arithmetic } from '../arithmetic.js';
import type { PartLabel } from '../geometry/parts.js';
import type { Working } from '../sheet.js';

/** A moment of inertia, by its axis, or a product, by its two. */
export type Component = Axis3 | 'xy' | 'yz' | 'zx';

export const COMPONENTS: readonly Component[] = ['x', 'y', 'z', 'xy', 'yz', 'zx'];

/** The coordinates that each component multiplies together, or squares and adds. */
export const ARMS: Readonly<Record<Component, readonly [Axis3, Axis3]>> = {
  x: ['y', 'z'],
  y: ['z', 'x'],
  z: ['x', 'y'],
  xy: ['x', 'y'],
  yz: ['y', 'z'],
  zx: ['z', 'x'],
};

export const isMoment = (component: Component): component is Axis3 => component.length === 1;

export function componentOf(spread: Spread, component: Component): number {
  const [u, v] = ARMS[component];
  return isMoment(component) ? momentAbout(spread, component) : spread[u][v];
}

/** What the working needs of every part. */
export interface Needs {
  readonly volume: boolean;
  readonly mass: boolean;
  readonly axes: readonly Axis3[];
  readonly components: readonly Component[];
}

/** One part of a solid, with the symbols and values of its own properties. */
export class SolidTask {
  constructor(
    readonly part: SolidPart,
    readonly label: PartLabel,
    readonly needs: Needs,
  ) {}

  get volume(): Working {
    return {
      symbol: this.label.symbol('V'),
      value: this.part.volume,
      measure: VOLUME,
      result: this.label.result('volume'),
    };
  }

  get mass(): Working {
    return { symbol: this.label.symbol('m'), value: this.part.mass, measure: MASS, result: this.label.result('mass') };
  }

  centroid(axis: Axis3): Working {
    const { label, part } = this;
    return {
      symbol: label.centroid(axis),
      value: part.centroid[axis],
      measure: LENGTH,
      result: label.result(`centroid.${axis}`),
    };
  }

  inertia(component: Component): Working {
    const { label, part } = this;
    const [symbol, value] = [label.symbol('\\bar{I}', component), componentOf(part.spread, component)];
    return { symbol, value, measure: MASS_MOMENT, result: label.result(`centroidal.I${component}`) };
  }
}

export const symbolFor = ({ symbol, value }: Working): Arithmetic => named(symbol, value);
