format: 1
title: How far up the ladder?
topic: friction
tags: [ladder, si]
difficulty: 3
parameters:
  L: { from: 4, to: 6, step: 0.5, unit: m }
  theta: { from: 56, to: 66, step: 2, unit: deg }
  mL: { from: 10, to: 16, step: 2, unit: kg }
  m: { from: 60, to: 90, step: 10, unit: kg }
  mu: { from: 0.25, to: 0.35, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A uniform ladder $AB$, {{L}} long and of mass {{mL}}, has been set too flat, at {{theta}} to a wet patio where the
  coefficient of static friction is $\mu$ = {{mu}}. The wall at $B$ is smooth. A window cleaner of mass {{m}} climbs
  slowly. Find the force from the wall when the ladder is about to slip, and his distance $s$ from $A$ along the ladder
  at that moment. Take $g$ = {{g}}.
model:
  type: structure
  points:
    A: [0, 0]
    G: { from: A, offset: [L / 2, 0], rotate: theta }
    C: { from: A, offset: [s, 0], rotate: theta }
    B: { from: A, offset: [L, 0], rotate: theta }
  bodies: { ladder: { points: [A, G, C, B] } }
  search: { s: [0, L] }
  contacts:
    patio: { on: ladder, at: A, normal: 90 deg, friction: mu }
    wall: { on: ladder, at: B, normal: 180 deg }
  loads:
    - { at: G, weight: mL * g }
    - { at: C, weight: m * g }
answers:
  NB: { value: limits.s.atMax.contacts.wall.normal, unit: N, label: Force from the wall at $B$ }
  s: { value: limits.s.max, unit: m, label: Distance $s$ }
hints:
  - The normal force at $A$ does not depend on where he stands, so neither does the most friction that the patio can give.
examples:
  # N_B = 0.3 × 80 × 9.81. About A, in kilograms: 24 × 5 sin 60° = (10 × 2.5 + 70 s) cos 60°.
  - { set: { L: 5, theta: 60, mL: 10, m: 70, mu: 0.3 }, expect: { NB: 235.44, s: 2.6121 } }
