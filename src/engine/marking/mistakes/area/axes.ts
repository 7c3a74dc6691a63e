import type { AreaSolution } from '../../../mechanics/area/model.js';
import { turnAxes } from '../../../mechanics/area/moments.js';
import { misreading } from '../geometry/ways.js';
import type { Mistake } from '../mistake.js';
import { fromMoments } from './rebuild.js';

export const principalSwapped: Mistake<AreaSolution> = {
  id: 'principal-swapped',
  likelihood: 'occasional',
  *ways({ body }) {
    yield misreading('mistake.principalSwapped', (quantity, prefix) => {
      const { Imax, Imin, thetaP } = body.axes(prefix).mohr;
      if (quantity === 'thetaP') return thetaP > 0 ? thetaP - Math.PI / 2 : thetaP + Math.PI / 2;
      return quantity === 'Imax' ? Imin : quantity === 'Imin' ? Imax : undefined;
    });
  },
};

/** 2θ is given for the principal angle, or θ is put where the equations for turned axes have 2θ. */
export const doubleAngle: Mistake<AreaSolution> = {
  id: 'double-angle',
  likelihood: 'occasional',
  *ways({ body }) {
    yield misreading('mistake.doubleAngle', (quantity, prefix) => {
      const view = body.axes(prefix);
      if (quantity === 'thetaP') return 2 * view.mohr.thetaP;
      return view.isPrincipal ? undefined : fromMoments(quantity, view, turnAxes(view.unturned, view.angle / 2));
    });
  },
};

/** The axes are turned the other way, or the product enters with the wrong sign, which gives the same moments. */
export const rotationSense: Mistake<AreaSolution> = {
  id: 'rotation-sense',
  likelihood: 'occasional',
  *ways({ body }) {
    yield misreading('mistake.rotationSense', (quantity, prefix) => {
      const view = body.axes(prefix);
      return view.isPrincipal ? undefined : fromMoments(quantity, view, turnAxes(view.unturned, 0 - view.angle));
    });
  },
};

/** πr⁴/2 for πr⁴/4, or the reverse. */
export const polarForAxial: Mistake<AreaSolution> = {
  id: 'polar-for-axial',
  likelihood: 'occasional',
  *ways(solution) {
    if (!solution.parts.every(({ spec }) => spec.shape === 'circle')) return;
    for (const axis of ['x', 'y']) {
      const confused: Record<string, string> = {
        Ix: 'Jo',
        Iy: 'Jo',
        Jo: `I${axis}`,
        kx: 'ko',
        ky: 'ko',
        ko: `k${axis}`,
      };
      yield misreading('mistake.polarForAxial', (quantity, prefix) =>
        solution.get(prefix + (confused[quantity] ?? quantity)),
      );
    }
  },
};

/** The distance to the nearer face, or half the depth, in place of that to the farthest fibre. */
export const wrongFibre: Mistake<AreaSolution> = {
  id: 'wrong-fibre',
  likelihood: 'occasional',
  ways: ({ body }) =>
    [Math.min, (a: number, b: number) => (a + b) / 2].map((pick) =>
      misreading('mistake.wrongFibre', (quantity, prefix) => {
        if (!quantity.startsWith('S')) return undefined;
        const [view, axis] = [body.axes(prefix), quantity === 'Sx' ? 'x' : 'y'] as const;
        const { ahead, behind } = view.fibres(axis);
        return view.moments[`I${axis}`] / pick(ahead, behind);
      }),
    ),
};
