format: 1
title: Fink roof truss under snow
topic: truss
difficulty: 3
tags: [sections, us]
units: { length: ft, force: lb }
parameters:
  L: { from: 24, to: 36, step: 6, unit: ft }
  h: { from: 6, to: 10, step: 0.5, unit: ft }
  P: { from: 600, to: 1200, step: 100, unit: lb }
  Q: { from: 200, to: 500, step: 100, unit: lb }
statement: >-
  A Fink truss spans {{L}}. B and D are the midpoints of its rafters, and G and F divide its tie into thirds. Snow puts
  {{P}} on each of B, C and D, and a heater hangs {{Q}} from G. Find the forces in BC, CG and FG, with T for tension or C
  for compression.
model:
  type: structure
  points:
    A: [0, 0]
    B: [L / 4, h / 2]
    C: [L / 2, h]
    D: [3 * L / 4, h / 2]
    E: [L, 0]
    F: [2 * L / 3, 0]
    G: [L / 3, 0]
  members: [A-B, B-C, C-D, D-E, E-F, F-G, A-G, B-G, C-G, C-F, D-F]
  supports: { A: pin, E: roller }
  loads:
    - { at: B, weight: P }
    - { at: C, weight: P }
    - { at: D, weight: P }
    - { at: G, weight: Q }
answers:
  BC: { value: members.BC.force, unit: lb, kind: memberForce, label: Force in BC }
  CG: { value: members.CG.force, unit: lb, kind: memberForce, label: Force in CG }
  FG: { value: members.FG.force, unit: lb, kind: memberForce, label: Force in FG }
hints:
  - The lines of BC and FG meet at A, so moments about A give CG directly.
examples:
  # Ay = 1500 + 200. Left of the cut, about C: 9 FG = 1700 × 12 − 1000 × 6 − 300 × 4.
  # About A: 8 CG (9 / √97) = 1000 × 6 + 300 × 8. About G: 8 BC (3 / 5) = −(1700 × 8 − 1000 × 2).
  - { set: { L: 24, h: 9, P: 1000, Q: 300 }, expect: { BC: -2416.67, CG: 1149.03, FG: 1466.67 } }
