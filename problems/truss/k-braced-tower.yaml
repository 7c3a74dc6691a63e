format: 1
title: K-braced tower in the wind
topic: truss
difficulty: 5
tags: [k-truss, cantilever, sections, us]
units: { length: ft, force: kip }
parameters:
  b: { from: 12, to: 18, step: 2, unit: ft }
  h: { from: 8, to: 12, step: 1, unit: ft }
  H: { from: 2, to: 4, step: 0.5, unit: kip }
  Q: { from: 4.5, to: 7, step: 0.5, unit: kip }
  W: { from: 8, to: 16, step: 2, unit: kip }
statement: >-
  One face of a tank tower has two K-braced storeys. The tank puts {{W}} on each of F and H, and the wind pushes with
  {{H}} at F and {{Q}} at C. Find the forces in the legs AC and BE and in the brace AD, with T for tension or C for
  compression.
model:
  type: structure
  points:
    A: [0, 0]
    B: [b, 0]
    C: [0, h]
    D: [b / 2, h]
    E: [b, h]
    F: [0, 2 * h]
    G: [b / 2, 2 * h]
    H: [b, 2 * h]
  members: [A-C, B-E, A-D, B-D, C-D, D-E, C-F, E-H, C-G, E-G, F-G, G-H]
  supports: { A: pin, B: pin }
  loads:
    - { at: F, force: [H, -W] }
    - { at: H, weight: W }
    - { at: C, force: [Q, 0] }
answers:
  AC: { value: members.AC.force, unit: kip, kind: memberForce, label: Force in AC }
  BE: { value: members.BE.force, unit: kip, kind: memberForce, label: Force in BE }
  AD: { value: members.AD.force, unit: kip, kind: memberForce, label: Force in AD }
hints:
  - Joint D shows how the forces in the two braces of a K are related.
examples:
  # Above a cut through AC, CD, DE and BE, moments about E and C give AC = −10 + 3 × 8 / 12 and BE = −10 − 3 × 8 / 12.
  # At D, ΣFy: BD = −AD. The braces share the shear of 9 kip, so AD = 4.5 × 10 / 6.
  - { set: { b: 12, h: 8, H: 3, Q: 6, W: 10 }, expect: { AC: -8, BE: -12, AD: 7.5 } }
