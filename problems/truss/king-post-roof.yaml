format: 1
title: King-post roof truss
topic: truss
difficulty: 2
tags: [joints, si]
units: { force: kN }
parameters:
  a: { from: 3, to: 5, step: 0.5, unit: m }
  h: { from: 1.5, to: 3, step: 0.25, unit: m }
  P: { from: 6, to: 14, step: 1, unit: kN }
  Q: { from: 2, to: 5, step: 0.5, unit: kN }
require: [h < 0.8 * a]
statement: >-
  A king-post truss carries {{P}} from the roof at its ridge B, and {{Q}} from the ceiling at D. Find the forces in the
  rafter AB, the tie AD and the king post BD, and say whether each is in tension (T) or compression (C).
model:
  type: structure
  points: { A: [0, 0], B: [a, h], C: [2 * a, 0], D: [a, 0] }
  members: [A-B, B-C, A-D, C-D, B-D]
  supports: { A: pin, C: roller }
  loads:
    - { at: B, weight: P }
    - { at: D, weight: Q }
answers:
  AB: { value: members.AB.force, unit: kN, kind: memberForce, label: Force in AB }
  AD: { value: members.AD.force, unit: kN, kind: memberForce, label: Force in AD }
  BD: { value: members.BD.force, unit: kN, kind: memberForce, label: Force in BD }
hints:
  - The truss and its loads are symmetric, so the supports share the load equally.
  - At joint D, only one member can balance a vertical load.
examples:
  # Ay = (9 + 3) / 2 = 6. At A (a 3-4-5 slope): AB = −6 × 5 / 3 and AD = 6 × 4 / 3. At D, ΣFy: BD = 3.
  - { set: { a: 4, h: 3, P: 9, Q: 3 }, expect: { AB: -10, AD: 8, BD: 3 } }
