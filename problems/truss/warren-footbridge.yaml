format: 1
title: Warren footbridge, joint by joint
topic: truss
difficulty: 2
tags: [joints, si]
units: { force: kN }
parameters:
  a: { from: 3, to: 6, step: 1, unit: m }
  h: { from: 2, to: 3.5, step: 0.5, unit: m }
  P: { from: 8, to: 20, step: 2, unit: kN }
  Q: { from: 22, to: 40, step: 2, unit: kN }
statement: >-
  One truss of a covered footbridge carries {{P}} at B and {{Q}} at D. Find the reaction at E, and the forces in AB, AC,
  BC and BD, with T for tension or C for compression.
model:
  type: structure
  points: { A: [0, 0], B: [a / 2, h], C: [a, 0], D: [1.5 * a, h], E: [2 * a, 0] }
  members: [A-B, A-C, B-C, B-D, C-D, C-E, D-E]
  supports: { A: pin, E: roller }
  loads:
    - { at: B, weight: P }
    - { at: D, weight: Q }
answers:
  Ey: { value: reactions.E.y, unit: kN, label: 'Reaction at E, upwards' }
  AB: { value: members.AB.force, unit: kN, kind: memberForce, label: Force in AB }
  AC: { value: members.AC.force, unit: kN, kind: memberForce, label: Force in AC }
  BC: { value: members.BC.force, unit: kN, kind: memberForce, label: Force in BC }
  BD: { value: members.BD.force, unit: kN, kind: memberForce, label: Force in BD }
hints:
  - Find both reactions from the whole truss, and then take joint A and joint B in turn.
examples:
  # Ey = (P + 3 Q) / 4 = 26 and Ay = 14. The diagonals rise 4 in 5. At A: AB = −17.5 and AC = 10.5.
  # At B, ΣFy: 14 − 8 − 0.8 BC = 0. ΣFx: 10.5 + 0.6 BC + BD = 0.
  - { set: { a: 3, h: 2, P: 8, Q: 32 }, expect: { Ey: 26, AB: -17.5, AC: 10.5, BC: 7.5, BD: -15 } }
