format: 1
title: Beam propped against a rough wall
topic: friction
tags: [ladder, range-of-force, si]
difficulty: 5
parameters:
  m: { from: 40, to: 90, step: 5, unit: kg }
  L: { fixed: 4, unit: m }
  theta: { from: 34, to: 44, step: 2, unit: deg }
  muA: { from: 0.15, to: 0.25, step: 0.05 }
  muB: { from: 0.3, to: 0.4, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A uniform timber beam $AB$, {{L}} long and of mass {{m}}, leans on a wall at {{theta}} to the floor. The coefficients
  of static friction are $\mu_A$ = {{muA}} at the floor and $\mu_B$ = {{muB}} at the wall. A horizontal force $P$ pushes
  its foot towards the wall. Find the least and the greatest $P$ for which the beam stays at rest. Take $g$ = {{g}}.
model:
  type: structure
  points:
    A: [0, 0]
    G: { from: A, offset: [L / 2, 0], rotate: theta }
    B: { from: A, offset: [L, 0], rotate: theta }
  bodies: { beam: { points: [A, G, B] } }
  contacts:
    floor: { on: beam, at: A, normal: 90 deg, friction: muA }
    wall: { on: beam, at: B, normal: 180 deg, friction: muB }
  unknowns: [P]
  loads:
    - { at: G, weight: m * g }
    - { at: A, magnitude: P, direction: 0 }
answers:
  Pmin: { value: limits.P.min, unit: N, label: Least $P$ }
  Pmax: { value: limits.P.max, unit: N, label: Greatest $P$ }
hints:
  - The beam cannot move unless both ends slide. Both friction forces reverse between the two cases.
examples:
  # About A, N_B = 490.5 / (2 (tan 40° ± 0.3)): 215.30 N sliding down, and 454.93 N sliding up.
  # Then N_A = 490.5 ∓ 0.3 N_B, and P = N_B ∓ 0.2 N_A.
  - { set: { m: 50, theta: 40, muA: 0.2, muB: 0.3 }, expect: { Pmin: 130.12, Pmax: 580.22 } }
