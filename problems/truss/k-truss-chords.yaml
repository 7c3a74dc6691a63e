format: 1
title: Chords of a K truss
topic: truss
difficulty: 4
tags: [k-truss, sections, si]
units: { force: kN }
parameters:
  n: { oneOf: [6, 8] }
  k: { oneOf: [2, 3] }
  m: k + 1
  a: { from: 4, to: 6, step: 0.5, unit: m }
  h: { from: 7, to: 10, step: 0.5, unit: m }
  P: { from: 60, to: 150, step: 10, unit: kN }
require: [2 * k < n]
statement: >-
  A K truss of {{n}} panels carries {{P}} at each inner lower joint. Each K meets its vertical at half depth. Find the
  forces in the two chords named below, with T for tension or C for compression.
model: { preset: K, span: n * a, depth: h, panels: n, panelLoad: P }
answers:
  upper: { value: 'members.U{{k}}U{{m}}.force', unit: kN, kind: memberForce, label: 'Chord $U_{{{k}}}U_{{{m}}}$' }
  lower: { value: 'members.L{{k}}L{{m}}.force', unit: kN, kind: memberForce, label: 'Chord $L_{{{k}}}L_{{{m}}}$' }
hints:
  - A straight cut meets four unknown forces. Curve the cut so that three of its four pass through one joint.
examples:
  # Cut both chords and both halves of the vertical at L2. R = 250. About L2: (250 × 8 − 100 × 4) / 8.
  - { set: { n: 6, k: 2, a: 4, h: 8, P: 100 }, expect: { upper: -200, lower: 200 } }
  # R = 350. About L3: (350 × 12 − 100 × 8 − 100 × 4) / 8.
  - { set: { n: 8, k: 3, a: 4, h: 8, P: 100 }, expect: { upper: -375, lower: 375 } }
