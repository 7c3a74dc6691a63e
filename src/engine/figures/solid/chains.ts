/** Joins pieces that share ends into the longest lines that they make. Ends are the same if they are one object. */
export function chainsOf<End>(pieces: readonly (readonly [End, End])[]): End[][] {
  const neighbours = new Map<End, End[]>();
  for (const [a, b] of pieces) {
    neighbours.set(a, [...(neighbours.get(a) ?? []), b]);
    neighbours.set(b, [...(neighbours.get(b) ?? []), a]);
  }
  const take = (from: End, to: End): boolean => {
    const ends = neighbours.get(from) ?? [];
    return ends.includes(to) && ends.splice(ends.indexOf(to), 1).length > 0;
  };
  const walk = (start: End): End[] => {
    const path = [start];
    for (let here = start, next = neighbours.get(here)?.pop(); next !== undefined; next = neighbours.get(here)?.pop()) {
      take(next, here);
      path.push((here = next));
    }
    return path;
  };
  // Each chain runs the way that its first piece does.
  return pieces.flatMap(([a, b]) => {
    if (!take(a, b) || !take(b, a)) return [];
    const onward = walk(b);
    return [[...walk(a).reverse(), ...onward]];
  });
}
