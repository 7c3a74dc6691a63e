format: 1
title: Pushing a wardrobe
topic: friction
tags: [slip-or-tip, si]
difficulty: 3
parameters:
  m: { from: 50, to: 90, step: 5, unit: kg }
  b: { from: 0.6, to: 1, step: 0.1, unit: m }
  h: { from: 0.8, to: 1.4, step: 0.1, unit: m }
  mu: { from: 0.25, to: 0.45, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A wardrobe of mass {{m}} is {{b}} wide, with its centre of gravity $G$ midway between its sides. The coefficient of
  static friction at the floor is $\mu$ = {{mu}}. A remover pushes horizontally, {{h}} above the floor. Find the push
  $P$ at which the wardrobe is about to move. Does it then slip or tip? Take $g$ = {{g}}.
model:
  type: structure
  points: { A: [0, 0], B: [b, 0], G: [b / 2, 0.9], C: [0, h] }
  bodies: { wardrobe: { points: [G, C] } }
  contacts:
    floor: { on: wardrobe, at: [A, B], normal: 90 deg, friction: mu }
  unknowns: [P]
  loads:
    - { at: G, weight: m * g }
    - { at: C, magnitude: P, direction: 0 }
answers:
  P: { value: limits.P.max, unit: N, label: Push $P$, points: 2 }
  first: { value: limits.P.atMax.mode, options: [slip, tip], label: Does it slip or tip? }
hints:
  - The normal force moves towards the far corner as the push grows. Which comes first, its arrival there or $F = \mu N$?
examples:
  # The weight is 588.6 N. It slips at 0.4 × 588.6 = 235.44 N, and tips at 588.6 × 0.4 / h.
  - { set: { m: 60, b: 0.8, h: 0.8, mu: 0.4 }, expect: { P: 235.44, first: slip } }
  - { set: { m: 60, b: 0.8, h: 1.2, mu: 0.4 }, expect: { P: 196.2, first: tip } }
