format: 1
title: Jib and tie of a dockside crane
topic: truss
difficulty: 2
tags: [joints, si]
units: { force: kN }
parameters:
  L: { from: 4, to: 7, step: 0.5, unit: m }
  alpha: { from: 15, to: 30, step: 5, unit: deg }
  beta: { from: 45, to: 60, step: 5, unit: deg }
  W: { from: 10, to: 30, step: 0.5, unit: kN }
require: [beta - alpha > 22 deg]
statement: >-
  The jib BC of a crane rises at {{beta}} to the horizontal, and its tie AC at {{alpha}}. Both are pinned to a rigid
  mast. Find the force in each when {{W}} hangs from C, with T for tension or C for compression.
model:
  type: structure
  points:
    B: [0, 0]
    C: [L * cos(beta), L * sin(beta)]
    A: [0, L * (sin(beta) - cos(beta) * tan(alpha))]
  members: [A-C, B-C]
  supports: { A: pin, B: pin }
  loads:
    - { at: C, weight: W }
answers:
  AC: { value: members.AC.force, unit: kN, kind: memberForce, label: Force in the tie AC }
  BC: { value: members.BC.force, unit: kN, kind: memberForce, label: Force in the jib BC }
hints:
  - Both unknown forces at C slope, so write both equations and solve them together.
examples:
  # The triangle of forces at C, by the sine rule: AC = W cos β / sin(β − α) and BC = −W cos α / sin(β − α).
  - { set: { L: 5, alpha: 30, beta: 60, W: 20 }, expect: { AC: 20, BC: -34.641 } }
