format: 1
title: Diagonal under a sloping chord
topic: truss
difficulty: 4
tags: [sections, si]
units: { force: kN }
parameters:
  a: { from: 4, to: 6, step: 0.5, unit: m }
  h: { from: 3, to: 4.5, step: 0.5, unit: m }
  H: { from: 4, to: 6, step: 0.5, unit: m }
  P: { from: 40, to: 80, step: 10, unit: kN }
  Q: { from: 90, to: 150, step: 10, unit: kN }
require: [H > 1.1 * h, H < 1.45 * h]
statement: >-
  The upper chord of a Parker truss rises towards midspan. The deck puts {{P}} on each of B and D, and {{Q}} on C. Find
  the forces in GH, CH and BC, with T for tension or C for compression.
model:
  type: structure
  points:
    A: [0, 0]
    B: [a, 0]
    C: [2 * a, 0]
    D: [3 * a, 0]
    E: [4 * a, 0]
    F: [3 * a, h]
    G: [2 * a, H]
    H: [a, h]
  members: [A-B, B-C, C-D, D-E, E-F, F-G, G-H, A-H, B-H, C-G, D-F, C-H, C-F]
  supports: { A: pin, E: roller }
  loads:
    - { at: B, weight: P }
    - { at: C, weight: Q }
    - { at: D, weight: P }
answers:
  GH: { value: members.GH.force, unit: kN, kind: memberForce, label: Force in GH }
  CH: { value: members.CH.force, unit: kN, kind: memberForce, label: Force in CH }
  BC: { value: members.BC.force, unit: kN, kind: memberForce, label: Force in BC }
hints:
  - The sloping chord carries part of the shear, so the diagonal does not take all of it.
examples:
  # Ay = 120. Left of the cut, about H: BC = 120 × 4 / 3. About C, the horizontal part of GH is
  # −(120 × 8 − 60 × 4) / 4 = −180, so GH = −180 √17 / 4. ΣFx: 0.8 CH = 180 − 160.
  - { set: { a: 4, h: 3, H: 4, P: 60, Q: 120 }, expect: { GH: -185.54, CH: 25, BC: 160 } }
