import { loadCase, variantAt } from '../../../test/support/problems.js';
import { resultsOf } from './results.js';

const resultsIn = (name) => resultsOf(loadCase(name), variantAt(loadCase(name)));

test('results come with the unit and kind that an answer needs', () => {
  expect(resultsIn('area-tee-section')).toEqual(
    expect.arrayContaining([
      { name: 'centroidal.Ix', unit: 'in^4' },
      { name: 'thetaP', unit: 'deg', kind: 'angle' },
    ]),
  );
  expect(resultsIn('truss-braced-panel')).toContainEqual({ name: 'members.AD.force', unit: 'N', kind: 'memberForce' });
});

test('a result that the model does not fix is not offered', () => {
  const names = resultsIn('area-mohr-given').map(({ name }) => name);
  expect([names.includes('Imax'), names.includes('area')]).toEqual([true, false]);
});
