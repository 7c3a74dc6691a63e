format: 1
title: Bridge deck on floor beams
topic: truss
difficulty: 4
tags: [loaded-deck, sections, us]
units: { length: ft, force: kip }
parameters:
  a: { from: 12, to: 18, step: 1, unit: ft }
  h: { from: 10, to: 16, step: 1, unit: ft }
  w: { from: 0.8, to: 2, step: 0.1, unit: kip/ft }
statement: >-
  The deck of a bridge rests on the lower joints of the truss in simply supported lengths, which also serve as its lower
  chord. Traffic loads the two lengths from A to C with {{w}}. Find the reaction at A and the forces in the hanger BF,
  the chord EF and the diagonal CF, with T for tension or C for compression.
model:
  type: structure
  points: { A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [3 * a, 0], E: [2 * a, h], F: [a, h] }
  bodies: { AB: { points: [A, B] }, BC: { points: [B, C] } }
  members: [C-D, D-E, E-F, A-F, B-F, C-E, C-F]
  supports: { A: pin, D: roller }
  loads:
    - { on: AB, from: A, to: B, intensity: w }
    - { on: BC, from: B, to: C, intensity: w }
answers:
  Ay: { value: reactions.A.y, unit: kip, label: 'Reaction at A, upwards' }
  BF: { value: members.BF.force, unit: kip, kind: memberForce, label: Force in BF }
  EF: { value: members.EF.force, unit: kip, kind: memberForce, label: Force in EF }
  CF: { value: members.CF.force, unit: kip, kind: memberForce, label: Force in CF }
hints:
  - Each length of deck passes half of its load to the joint at each end.
examples:
  # The joints take 9, 18 and 9 kip. Ay = 36 × 2 / 3 = 24, Dy = 12, and BF = 18. About C: EF = −12 × 12 / 16.
  # The truss's shear in the middle panel is 24 − 9 − 18 = −3, so CF = −3 × 20 / 16.
  - { set: { a: 12, h: 16, w: 1.5 }, expect: { Ay: 24, BF: 18, EF: -9, CF: -3.75 } }
