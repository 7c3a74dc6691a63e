import { throttle } from './throttle.js';

const START = Date.UTC(2027, 1, 8);

test.each([1, 7, 300])('%d a minute may come at once, and the next must wait its turn', (perMinute) => {
  let restedAt = 0;
  for (let sent = 0; sent < perMinute; sent++) ({ restedAt } = throttle(restedAt, new Date(START), perMinute));
  const turn = 60_000 / perMinute;

  expect(throttle(restedAt, new Date(START), perMinute)).toEqual({ waitSeconds: Math.ceil(turn / 1000) });
  expect(throttle(restedAt, new Date(START + turn - 2), perMinute)).toEqual({ waitSeconds: 1 });
  expect(throttle(restedAt, new Date(START + Math.ceil(turn)), perMinute)).toHaveProperty('restedAt');
});
