format: 1
title: Turning a shaft in a vee block
topic: friction
tags: [cylinder, si]
difficulty: 4
units: { length: mm }
parameters:
  m: { from: 40, to: 120, step: 10, unit: kg }
  r: { from: 60, to: 120, step: 10, unit: mm }
  beta: { from: 30, to: 50, step: 5, unit: deg }
  mu: { from: 0.15, to: 0.3, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A steel shaft of mass {{m}} and radius {{r}} lies in a vee block whose faces each slope at {{beta}} to the horizontal.
  The coefficient of static friction at both faces is $\mu$ = {{mu}}. Find the counter-clockwise couple $M$ at which the
  shaft is about to turn, and the normal forces at $A$ and $B$ at that moment. Take $g$ = {{g}}.
model:
  type: structure
  points:
    O: [0, 0]
    A: { from: O, offset: [0, -r], rotate: -beta }
    B: { from: O, offset: [0, -r], rotate: beta }
  bodies: { shaft: { points: [O] } }
  contacts:
    A: { on: shaft, at: A, normal: 90 deg - beta, friction: mu }
    B: { on: shaft, at: B, normal: 90 deg + beta, friction: mu }
  unknowns: [M]
  loads:
    - { at: O, weight: m * g }
    - { on: shaft, couple: M }
answers:
  NA: { value: limits.M.atMax.contacts.A.normal, unit: N, label: Normal force $N_A$ }
  NB: { value: limits.M.atMax.contacts.B.normal, unit: N, label: Normal force $N_B$ }
  M: { value: limits.M.max, unit: N*m, label: Couple $M$ }
hints:
  - The shaft must slip at both faces at once. Both friction forces oppose the turning, so the normal forces differ.
examples:
  # Forces: N_A + N_B = 981 / ((1 + 0.2²) cos 30°) = 1089.2 N, and N_A − N_B = 0.2 × 1089.2 / tan 30° = 377.31 N.
  # Moments about O: M = 0.2 × 1089.2 × 0.1.
  - { set: { m: 100, r: 100, beta: 30, mu: 0.2 }, expect: { NA: 733.25, NB: 355.94, M: 21.784 } }
