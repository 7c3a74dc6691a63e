format: 1
title: Weighing a truck with a strain gauge
topic: truss
difficulty: 3
tags: [unknown-load, sections, si]
units: { force: kN }
parameters:
  n: { oneOf: [4, 5, 6] }
  k: { oneOf: [2, 3] }
  a: { from: 3, to: 5, step: 0.5, unit: m }
  h: { from: 3, to: 4.5, step: 0.5, unit: m }
  F: { from: 40, to: 120, step: 5, unit: kN }
statement: >-
  A truck stops on a Pratt bridge and puts an unknown load $P$ on joint $L_{{{k}}}$. A strain gauge shows that this adds a
  compression of {{F}} to the chord $U_1U_2$. Find $P$, and the force that it causes in the diagonal $U_1L_2$, with T for
  tension or C for compression.
model:
  preset: pratt
  span: n * a
  depth: h
  panels: n
  unknowns: [P]
  loads:
    - { at: 'L{{k}}', weight: P }
  given: { members.U1U2.force: -F }
answers:
  P: { value: P, unit: kN, label: The load $P$ }
  U1L2: { value: members.U1L2.force, unit: kN, kind: memberForce, label: Force in $U_1L_2$ }
hints:
  - A section through the gauged chord gives the reaction at the left support.
examples:
  # Left of the second panel, about L2: R = 60 × 4 / 6 = 40. ΣFy: U1L2 = 40 × 5 / 4. And R = P (n − k) / n.
  - { set: { n: 4, k: 2, a: 3, h: 4, F: 60 }, expect: { P: 80, U1L2: 50 } }
  - { set: { n: 5, k: 3, a: 3, h: 4, F: 60 }, expect: { P: 100, U1L2: 50 } }
