format: 1
title: Zero-force members under a single axle
topic: truss
difficulty: 3
tags: [zero-force-members, us]
units: { length: ft, force: kip }
parameters:
  type: { oneOf: [pratt, howe], shownAs: { pratt: Pratt, howe: Howe } }
  n: { oneOf: [4, 6] }
  k: { oneOf: [1, 2, 3, 4, 5] }
  a: { from: 10, to: 16, step: 2, unit: ft }
  h: { from: 10, to: 16, step: 2, unit: ft }
  P: { from: 12, to: 32, step: 2, unit: kip }
require: [k < n]
statement: >-
  In a load test, an axle puts {{P}} on joint $L_{{{k}}}$ of a {{type}} truss. Ignoring the weight of the bridge, list
  every member that carries no force. Then find the force in the end post $L_0U_1$, with T for tension or C for
  compression.
model:
  preset: '{{type}}'
  span: n * a
  depth: h
  panels: n
  loads:
    - { at: 'L{{k}}', weight: P }
answers:
  idle: { value: zeroForceMembers, kind: set, label: 'Zero-force members, named like L1U1' }
  L0U1: { value: members.L0U1.force, unit: kip, kind: memberForce, label: Force in $L_0U_1$ }
hints:
  - Look for an unloaded joint where a vertical meets a straight chord and no diagonal.
examples:
  # No diagonal meets L1, U2 or L3, and none of them is loaded. R = 20 × 2 / 4, and the end post rises 4 in 5.
  - set: { type: pratt, n: 4, k: 2, a: 12, h: 16, P: 20 }
    expect: { idle: [L1U1, L2U2, L3U3], L0U1: -12.5 }
  # In the Howe truss only L2 has a vertical and no diagonal. R = 20 × 3 / 4.
  - set: { type: howe, n: 4, k: 1, a: 12, h: 16, P: 20 }
    expect: { idle: [L2U2], L0U1: -18.75 }
