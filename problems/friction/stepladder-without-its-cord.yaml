format: 1
title: Stepladder without its cord
topic: friction
tags: [ladder, least-coefficient, frame, si]
difficulty: 5
parameters:
  L: { from: 2, to: 2.6, step: 0.2, unit: m }
  s: { from: 1.5, to: 1.8, step: 0.1, unit: m }
  theta: { from: 62, to: 70, step: 2, unit: deg }
  mL: { from: 4, to: 7, step: 1, unit: kg }
  m: { from: 60, to: 90, step: 10, unit: kg }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  The two halves of a stepladder are hinged at $C$. Each is uniform, {{L}} long and of mass {{mL}}, and stands at
  {{theta}} to the floor. The cord between them has broken. A decorator of mass {{m}} stands at $D$, {{s}} along the
  ladder from $A$. Find the friction force that each foot needs, and the least coefficient of static friction $\mu$, the
  same at both feet, that keeps the ladder standing. Take $g$ = {{g}}.
model:
  type: structure
  points:
    A: [0, 0]
    G1: { from: A, offset: [L / 2, 0], rotate: theta }
    D: { from: A, offset: [s, 0], rotate: theta }
    C: { from: A, offset: [L, 0], rotate: theta }
    G2: { from: C, offset: [L / 2, 0], rotate: -theta }
    B: { from: C, offset: [L, 0], rotate: -theta }
  bodies: { front: { points: [A, G1, D, C] }, back: { points: [C, G2, B] } }
  search: { mu: [0, 1.5] }
  contacts:
    A: { on: front, at: A, normal: 90 deg, friction: mu }
    B: { on: back, at: B, normal: 90 deg, friction: mu }
  loads:
    - { at: G1, weight: mL * g }
    - { at: G2, weight: mL * g }
    - { at: D, weight: m * g }
answers:
  F: { value: limits.mu.atMin.contacts.B.friction, unit: N, label: Friction force $F$ }
  mu: { value: limits.mu.min, label: Least coefficient $\mu$ }
hints:
  - The whole ladder gives both normal forces. Then take the unloaded half by itself.
  - The two feet need the same friction force, but they do not press equally hard.
examples:
  # In kilograms, the whole about A gives N_B = 5 + 70 × 1.5 / 4 = 31.25, less than N_A = 48.75.
  # BC about C gives F = (31.25 − 2.5) / tan 70° = 10.464, or 102.65 N. So μ = 10.464 / 31.25.
  - { set: { L: 2, s: 1.5, theta: 70, mL: 5, m: 70 }, expect: { F: 102.65, mu: 0.33485 } }
