format: 1
title: Depth of an underslung truss
topic: truss
difficulty: 4
tags: [unknown-load, joints, si]
units: { force: kN }
parameters:
  a: { from: 2.5, to: 4.5, step: 0.25, unit: m }
  P: { from: 20, to: 48, step: 2, unit: kN }
  T: { from: 40, to: 80, step: 5, unit: kN }
require: [T > 1.2 * P, T < 2.2 * P]
statement: >-
  A walkway is stiffened by a post BD and two tie rods, and carries {{P}} at midspan. Find the length $h$ of the post at
  which the tension in each rod is {{T}}, and the force in AB at that length, with T for tension or C for compression.
model:
  type: structure
  points: { A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [a, -h] }
  members: [A-B, B-C, B-D, A-D, C-D]
  supports: { A: pin, C: roller }
  loads:
    - { at: B, weight: P }
  search: { h: [0.2 m, 3 m] }
  given: { members.AD.force: T }
answers:
  h: { value: h, unit: m, label: Length $h$ of the post }
  AB: { value: members.AB.force, unit: kN, kind: memberForce, label: Force in AB }
hints:
  - Equilibrium of joint D gives the slope of the rods.
examples:
  # At D, ΣFy: 2 × 52 sin θ = 40, so the rods slope 5 in 13 and h = 3 × 5 / 12. At A, ΣFx: AB = −52 × 12 / 13.
  - { set: { a: 3, P: 40, T: 52 }, expect: { h: 1.25, AB: -48 } }
