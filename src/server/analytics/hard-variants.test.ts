import { HardVariants } from './hard-variants.js';

function flagged(succeeds) {
  const variants = new HardVariants();
  for (let b = 0; b < 20; b++) for (const r of [60, 80, 100]) variants.add(`${b} ${r}`, { b, r }, succeeds(b, r));
  return variants.list();
}

test('a value that makes a problem hard is found, though no two students share a variant', () => {
  expect(flagged((b, r) => (r === 100 ? b < 4 : b < 16))).toEqual([
    { parameters: { r: 100 }, variantId: '0 100', students: 20, firstTrySuccess: 0.2, othersFirstTrySuccess: 0.8 },
  ]);
});

test('a difference that chance would give is not flagged', () => {
  expect(flagged((b, r) => b < (r === 100 ? 10 : 14))).toEqual([]);
  expect(flagged(() => false)).toEqual([]);
});
