format: 1
title: Balcony deck on a trussed bracket
topic: truss
difficulty: 3
tags: [loaded-deck, cantilever, si]
units: { force: kN }
parameters:
  a: { from: 1.2, to: 2, step: 0.2, unit: m }
  c: { from: 0.4, to: 0.8, step: 0.1, unit: m }
  h: { from: 0.9, to: 1.5, step: 0.1, unit: m }
  w: { from: 3, to: 7, step: 0.5, unit: kN/m }
statement: >-
  The rigid deck ABC of a balcony is pinned to the wall at A and propped at B by the strut BD. It carries {{w}} along its
  whole length. Find the force in the strut, with T for tension or C for compression, and the components of the reaction
  at A, positive to the right and upwards.
model:
  type: structure
  points: { A: [0, h], B: [a, h], C: [a + c, h], D: [0, 0] }
  bodies: { deck: { points: [A, B, C] } }
  members: [B-D]
  supports: { A: pin, D: pin }
  loads:
    - { on: deck, from: A, to: C, intensity: w }
answers:
  BD: { value: members.BD.force, unit: kN, kind: memberForce, label: Force in BD }
  Ax: { value: reactions.A.x, unit: kN }
  Ay: { value: reactions.A.y, unit: kN }
hints:
  - The strut is a two-force member, but the deck is not. Take moments about A for the deck.
examples:
  # 12 kN acts 1.2 m from A. About A, the strut lifts 12 × 1.2 / 1.6 = 9 kN. It rises 3 in 5, so it also pushes 12 kN out.
  - { set: { a: 1.6, c: 0.8, h: 1.2, w: 5 }, expect: { BD: -15, Ax: -12, Ay: 3 } }
