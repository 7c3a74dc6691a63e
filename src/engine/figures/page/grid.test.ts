import { Grid } from './grid.js';

const boxAt = (x, y = 0) => ({ min: { x: x - 5, y: y - 5 }, max: { x: x + 5, y: y + 5 } });

test.each([0, -24, 1152, -3000, 20_000, -1e9])('a thing at %d is found there', (x) => {
  const grid = new Grid();
  grid.add('thing', boxAt(x, -x));
  expect([grid.at({ x: x + 5, y: -x - 5 }), grid.near(boxAt(x - 10, 10 - x))]).toEqual([['thing'], ['thing']]);
});

test('the far end of a long truss has few neighbours', () => {
  const grid = new Grid();
  for (let joint = 0; joint < 500; joint++) grid.add(joint, boxAt(40 * joint));
  expect(grid.near(boxAt(19_000)).length).toBeLessThan(25);
});
