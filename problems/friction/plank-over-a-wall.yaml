format: 1
title: Plank leaning over a garden wall
topic: friction
tags: [ladder, least-coefficient, us]
difficulty: 4
units: { length: ft, force: lb }
parameters:
  W: { from: 40, to: 80, step: 5, unit: lb }
  L: { from: 12, to: 16, step: 1, unit: ft }
  d: { from: 9, to: 13, step: 1, unit: ft }
  theta: { from: 35, to: 60, step: 5, unit: deg }
require: [0.62 * L < d < 0.88 * L]
statement: >-
  A uniform plank $AB$, {{L}} long and weighing {{W}}, stands on the ground at {{theta}}. It rests on the smooth top
  edge of a wall at $C$, {{d}} along the plank from $A$. Find the force from the wall, and the least coefficient of
  static friction $\mu$ at the ground that holds the plank.
model:
  type: structure
  points:
    A: [0, 0]
    G: { from: A, offset: [L / 2, 0], rotate: theta }
    C: { from: A, offset: [d, 0], rotate: theta }
    B: { from: A, offset: [L, 0], rotate: theta }
  bodies: { plank: { points: [A, G, C, B] } }
  search: { mu: [0, 1.5] }
  contacts:
    ground: { on: plank, at: A, normal: 90 deg, friction: mu }
    wall: { on: plank, at: C, normal: 90 deg + theta }
  loads:
    - { at: G, weight: W }
answers:
  NC: { value: limits.mu.atMin.contacts.wall.normal, unit: lb, label: Force from the wall at $C$ }
  mu: { value: limits.mu.min, label: Least coefficient $\mu$ }
hints:
  - The edge pushes square to the plank, so it carries part of the weight.
examples:
  # About A: 12 N_C = 60 × 8 cos 60°. Then F = 20 sin 60° and N = 60 − 20 cos 60° = 50 lb.
  - { set: { W: 60, L: 16, d: 12, theta: 60 }, expect: { NC: 20, mu: 0.34641 } }
