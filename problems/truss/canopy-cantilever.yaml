format: 1
title: Cantilever truss over a loading dock
topic: truss
difficulty: 2
tags: [cantilever, joints, us]
units: { length: ft, force: lb }
parameters:
  a: { from: 4, to: 7, step: 1, unit: ft }
  h: { from: 4, to: 7, step: 0.5, unit: ft }
  P: { from: 300, to: 700, step: 50, unit: lb }
  Q: { from: 800, to: 1400, step: 100, unit: lb }
statement: >-
  The canopy truss is pinned to a wall at A and E. Snow loads its tip C with {{P}} and joint B with {{Q}}. Find the
  forces in CD, BD, AD and DE, with T for tension or C for compression.
model:
  type: structure
  points: { A: [0, h], B: [a, h], C: [2 * a, h], D: [a, h / 2], E: [0, 0] }
  members: [A-B, B-C, C-D, B-D, A-D, D-E]
  supports: { A: pin, E: pin }
  loads:
    - { at: C, weight: P }
    - { at: B, weight: Q }
answers:
  CD: { value: members.CD.force, unit: lb, kind: memberForce, label: Force in CD }
  BD: { value: members.BD.force, unit: lb, kind: memberForce, label: Force in BD }
  AD: { value: members.AD.force, unit: lb, kind: memberForce, label: Force in AD }
  DE: { value: members.DE.force, unit: lb, kind: memberForce, label: Force in DE }
hints:
  - A cantilever needs no reactions. Start at the tip and work towards the wall.
examples:
  # The sloping members rise 3 in 5. At C: CD = −600 / 0.6. At B: BD = −900.
  # At D, ΣFx: AD + DE = CD. ΣFy: 0.6 (AD − DE + CD) = 900, so AD − DE = 2500.
  - { set: { a: 4, h: 6, P: 600, Q: 900 }, expect: { CD: -1000, BD: -900, AD: 750, DE: -1750 } }
