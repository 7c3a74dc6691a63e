format: 1
title: Truss on an inclined roller
topic: truss
difficulty: 3
tags: [joints, si]
units: { force: kN }
parameters:
  a: { from: 2, to: 4, step: 0.5, unit: m }
  h: { from: 1.5, to: 3, step: 0.5, unit: m }
  theta: { from: 15, to: 30, step: 5, unit: deg }
  P: { from: 10, to: 30, step: 2, unit: kN }
require: [h < 1.1 * a]
statement: >-
  The roller at C rests on an abutment that slopes at {{theta}}, and the truss carries {{P}} at D. Find the size of the
  reaction at C, and the forces in BC and CD, with T for tension or C for compression.
model:
  type: structure
  points: { A: [0, 0], B: [a, h], C: [2 * a, 0], D: [a, 0] }
  members: [A-B, B-C, A-D, C-D, B-D]
  supports: { A: pin, C: { type: roller, normal: 90 deg + theta } }
  loads:
    - { at: D, weight: P }
answers:
  RC: { value: reactions.C.magnitude, unit: kN, label: Reaction at C }
  BC: { value: members.BC.force, unit: kN, kind: memberForce, label: Force in BC }
  CD: { value: members.CD.force, unit: kN, kind: memberForce, label: Force in CD }
hints:
  - A roller pushes at right angles to the surface that it rests on.
examples:
  # About A: RC cos 30° = 12. At C, ΣFy: BC = −12 × 5 / 3. ΣFx: CD = 16 − 12 tan 30°.
  - { set: { a: 4, h: 3, theta: 30, P: 24 }, expect: { RC: 13.856, BC: -20, CD: 9.072 } }
