format: 1
title: Ladder on a tiled floor
topic: friction
tags: [ladder, least-coefficient, us]
difficulty: 2
units: { length: ft, force: lb }
parameters:
  L: { from: 14, to: 20, step: 2, unit: ft }
  s: { from: 9, to: 13, step: 1, unit: ft }
  theta: { from: 60, to: 75, step: 5, unit: deg }
  w: { from: 25, to: 40, step: 5, unit: lb }
  W: { from: 130, to: 210, step: 10, unit: lb }
require: [s > L / 2 + 1, s < L - 2]
statement: >-
  A uniform ladder $AB$, {{L}} long and weighing {{w}}, leans on a smooth wall at {{theta}} to the floor. A painter
  weighing {{W}} stands at $C$, {{s}} along the ladder from its foot $A$. Find the force from the wall, and the least
  coefficient of static friction $\mu$ at the floor that keeps the ladder from slipping.
model:
  type: structure
  points:
    A: [0, 0]
    G: { from: A, offset: [L / 2, 0], rotate: theta }
    C: { from: A, offset: [s, 0], rotate: theta }
    B: { from: A, offset: [L, 0], rotate: theta }
  bodies: { ladder: { points: [A, G, C, B] } }
  search: { mu: [0, 1.5] }
  contacts:
    floor: { on: ladder, at: A, normal: 90 deg, friction: mu }
    wall: { on: ladder, at: B, normal: 180 deg }
  loads:
    - { at: G, weight: w }
    - { at: C, weight: W }
answers:
  NB: { value: limits.mu.atMin.contacts.wall.normal, unit: lb, label: Force from the wall at $B$ }
  mu: { value: limits.mu.min, label: Least coefficient $\mu$ }
hints:
  - A smooth wall pushes horizontally. Moments about $A$ give that push at once.
  - Find the friction and the normal force that the floor must supply, and compare them.
examples:
  # About A: N_B × 16 sin 60° = (30 × 8 + 170 × 12) cos 60°, so N_B = 82.27 lb. Then μ = 82.27 / 200.
  - { set: { L: 16, s: 12, theta: 60, w: 30, W: 170 }, expect: { NB: 82.272, mu: 0.41136 } }
