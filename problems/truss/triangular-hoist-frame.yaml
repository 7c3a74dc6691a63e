format: 1
title: Triangular hoist frame
topic: truss
difficulty: 1
tags: [joints, us]
units: { length: ft, force: lb }
parameters:
  a: { from: 3, to: 6, step: 1, unit: ft }
  b: { from: 7, to: 12, step: 1, unit: ft }
  h: { from: 5, to: 8, step: 1, unit: ft }
  W: { from: 600, to: 1800, step: 100, unit: lb }
statement: >-
  A chain hoist hangs a load of {{W}} from the apex B of a three-bar truss, which has a pin at A and a roller at C.
  Find the force in each member, and say whether it is in tension (T) or compression (C).
model:
  type: structure
  points: { A: [0, 0], B: [a, h], C: [a + b, 0] }
  members: [A-B, B-C, A-C]
  supports: { A: pin, C: roller }
  loads:
    - { at: B, weight: W }
answers:
  AB: { value: members.AB.force, unit: lb, kind: memberForce, label: Force in AB }
  BC: { value: members.BC.force, unit: lb, kind: memberForce, label: Force in BC }
  AC: { value: members.AC.force, unit: lb, kind: memberForce, label: Force in AC }
hints:
  - Take moments about A for the whole truss to find the reaction at C.
  - Once its reaction is known, joint C has only two unknown forces.
examples:
  # ΣM_A: Cy = 1400 × 6 / 14 = 600, so Ay = 800. At A (a 6-8-10 slope): AB = −800 × 10 / 8 and AC = 800 × 6 / 8.
  # At C (45°): BC = −600 √2.
  - { set: { a: 6, b: 8, h: 8, W: 1400 }, expect: { AB: -1000, BC: -848.53, AC: 600 } }
