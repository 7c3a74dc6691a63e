format: 1
title: Section through a Warren truss
topic: truss
difficulty: 3
tags: [sections, us]
units: { length: ft, force: kip }
parameters:
  n: { oneOf: [4, 5, 6] }
  k: { oneOf: [2, 3] }
  j: k - 1
  m: k + 1
  a: { from: 12, to: 20, step: 2, unit: ft }
  h: { from: 8, to: 14, step: 1, unit: ft }
  P: { from: 10, to: 30, step: 2, unit: kip }
require: [2 * k <= n]
statement: >-
  A Warren railway truss has {{n}} panels and carries {{P}} at each inner lower joint. With one section, find the forces
  in the three members named below, with T for tension or C for compression.
model: { preset: warren, span: n * a, depth: h, panels: n, panelLoad: P }
answers:
  upper: { value: 'members.U{{k}}U{{m}}.force', unit: kip, kind: memberForce, label: 'Chord $U_{{{k}}}U_{{{m}}}$' }
  diagonal: { value: 'members.U{{k}}L{{k}}.force', unit: kip, kind: memberForce, label: 'Diagonal $U_{{{k}}}L_{{{k}}}$' }
  lower: { value: 'members.L{{j}}L{{k}}.force', unit: kip, kind: memberForce, label: 'Chord $L_{{{j}}}L_{{{k}}}$' }
hints:
  - The chords are horizontal, so the diagonal alone carries the shear across the cut.
examples:
  # R = 15. About L2: −(15 × 24 − 10 × 12) / 8. Shear: (15 − 10) × 10 / 8. About U2: (15 × 18 − 10 × 6) / 8.
  - { set: { n: 4, k: 2, a: 12, h: 8, P: 10 }, expect: { upper: -30, diagonal: 6.25, lower: 26.25 } }
  # R = 25. About L3: −(25 × 36 − 10 × 24 − 10 × 12) / 8. About U3: (25 × 30 − 10 × 18 − 10 × 6) / 8.
  - { set: { n: 6, k: 3, a: 12, h: 8, P: 10 }, expect: { upper: -67.5, diagonal: 6.25, lower: 63.75 } }
