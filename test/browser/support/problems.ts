/** Every kind of answer at once. With b = 4 m and h = 3 m, the diagonal is 5 m long. */
export const everyKind = JSON.stringify({
  format: 1,
  title: 'Braced panel',
  parameters: {
    b: { fixed: 4, unit: 'm' },
    h: { fixed: 3, unit: 'm' },
    H: { from: 400, to: 4000, step: 400, unit: 'N' },
  },
  statement: 'The panel is {{b}} wide and {{h}} tall. Joint $A$ carries {{H}} to the right.',
  hints: ['Begin at joint $B$.'],
  model: {
    type: 'structure',
    points: { A: [0, 'h'], B: ['b', 'h'], C: [0, 0], D: ['b', 0] },
    members: ['A-B', 'A-C', 'A-D', 'B-D', 'C-D'],
    supports: { C: 'pin', D: 'roller' },
    loads: [{ at: 'A', force: ['H', 0] }],
  },
  answers: {
    Dy: { value: 'reactions.D.y', unit: 'N', label: '$D_y$' },
    AD: { value: 'members.AD.force', unit: 'N', kind: 'memberForce', label: 'Force in $AD$' },
    C: { value: ['reactions.C.x', 'reactions.C.y'], unit: 'N', kind: 'vector', label: 'Reaction at $C$' },
    idle: { value: 'zeroForceMembers', kind: 'set', label: 'Zero-force members' },
    lifts: { value: 'reactions.C.y < 0', kind: 'choice', label: 'Does the pin hold $C$ down?' },
    slope: { value: 'atan(h / b)', unit: 'deg', kind: 'angle', label: 'Slope of $AD$' },
    moment: { value: 'H * h', kind: 'symbolic', variables: ['H', 'h'], label: 'Overturning moment' },
  },
});
