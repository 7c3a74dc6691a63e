import fc from 'fast-check';
import { solutionFaults } from '../../../../test/support/solutions.js';
import { structureProblem } from '../../../../test/support/structures.js';
import { instantiate } from '../../problems/variants/instance.js';
import { workOut } from '../work-out.js';

const small = (min, max) => fc.integer({ min, max });

/** A strip of triangles on a coarse grid, so that many members are in line or idle. Some of them are loaded beams. */
const structures = fc
  .record({
    joints: fc.array(fc.tuple(small(0, 1), small(0, 1), small(-1, 2), small(0, 2)), { minLength: 3, maxLength: 9 }),
    beams: fc.uniqueArray(small(0, 14), { maxLength: 2 }),
    asked: fc.uniqueArray(small(0, 14), { minLength: 1, maxLength: 5 }),
    roller: fc.constantFrom([0, 1], [-3, 4]),
  })
  .map(({ joints, beams, asked, roller }) => {
    const names = joints.map((_, index) => 'ABCDEFGHJ'[index]);
    const bars = names.flatMap((name, index) => names.slice(index + 1, index + 3).map((other) => [name, other]));
    const isBeam = (bar) => bar !== bars[0] && beams.includes(bars.indexOf(bar));
    const members = bars.filter((bar) => !isBeam(bar));
    const model = {
      points: Object.fromEntries(joints.map(([x, y], index) => [names[index], [3 * index + x, 4 * (index % 2) + y]])),
      members: members.map((ends) => ends.join('-')),
      bodies: Object.fromEntries(bars.filter(isBeam).map((points) => [points.join(''), { points }])),
      supports: { A: 'pin', [names.at(-1)]: { type: 'roller', normal: roller } },
      loads: [
        { at: 'B', weight: 7 },
        ...joints.flatMap(([, , x, y], index) =>
          x > 0 ? [{ at: names[index], force: [10 * x - 10, -10 * y - 5] }] : [],
        ),
        ...bars.filter(isBeam).map(([from, to]) => ({ on: from + to, from, to, intensity: 3 })),
      ],
    };
    const results = asked.map((index) => `members.${members[index % members.length].join('')}.force`);
    return instantiate(structureProblem(model, [...new Set(results)]), {});
  });

test('any member of any simple truss or frame is reached by equations whose arithmetic is right', () => {
  fc.assert(
    fc.property(structures, (instance) => {
      expect(solutionFaults(instance)).toEqual([]);
      // A force that no equation gave would be stated in a step of its own.
      expect(workOut(instance, 'en').map(({ title }) => title.key)).not.toContain('statics.asked');
    }),
    { seed: 4, numRuns: 12 },
  );
});
