format: 1
title: Section through a Pratt truss
topic: truss
difficulty: 3
tags: [sections, si]
units: { force: kN }
parameters:
  n: { oneOf: [5, 6, 7, 8] }
  a: { from: 3, to: 5, step: 0.5, unit: m }
  h: { from: 3, to: 5, step: 0.5, unit: m }
  P: { from: 20, to: 60, step: 5, unit: kN }
statement: The Pratt truss has {{n}} panels of {{a}} and carries {{P}} at each inner lower joint. Find the forces in the three members of its second panel, with T for tension or C for compression.
model: { preset: pratt, span: n * a, depth: h, panels: n, panelLoad: P }
answers:
  U1U2: { value: members.U1U2.force, unit: kN, kind: memberForce, label: Upper chord $U_1U_2$ }
  U1L2: { value: members.U1L2.force, unit: kN, kind: memberForce, label: Diagonal $U_1L_2$ }
  L1L2: { value: members.L1L2.force, unit: kN, kind: memberForce, label: Lower chord $L_1L_2$ }
hints: [Cut through all three members. Moments about the joint where two of them meet give the third.]
examples:
  # R = (n − 1) P / 2. Left of the cut: U1U2 = −(2 R − P) a / h, L1L2 = R a / h, and U1L2 = (R − P) × 5 / 4.
  - { set: { n: 6, a: 3, h: 4, P: 40 }, expect: { U1U2: -120, U1L2: 75, L1L2: 75 } }
  - { set: { n: 5, a: 3, h: 4, P: 20 }, expect: { U1U2: -45, U1L2: 25, L1L2: 30 } }
