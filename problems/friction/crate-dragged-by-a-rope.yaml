format: 1
title: Crate dragged by a rope
topic: friction
tags: [impending-slip, si]
difficulty: 1
parameters:
  m: { from: 30, to: 80, step: 2, unit: kg }
  theta: { from: 20, to: 40, step: 5, unit: deg }
  mu: { from: 0.3, to: 0.6, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A low crate of mass {{m}} rests on a level floor, where the coefficient of static friction is $\mu$ = {{mu}}. A rope
  pulls on it at {{theta}} above the horizontal. Find the pull $P$ at which the crate is about to slide, and the normal
  force from the floor at that moment. Take $g$ = {{g}}.
model:
  type: structure
  points: { A: [0, 0] }
  contacts:
    floor: { on: A, normal: 90 deg, friction: mu }
  unknowns: [P]
  loads:
    - { at: A, weight: m * g }
    - { at: A, magnitude: P, direction: theta }
answers:
  P: { value: limits.P.max, unit: N, label: Pull $P$ }
  N: { value: limits.P.atMax.contacts.floor.normal, unit: N, label: Normal force $N$ }
hints:
  - The rope lifts a little as it pulls, so the normal force is not the weight.
  - When the crate is about to slide, $F = \mu N$.
examples:
  # P cos 30° = 0.4 N and N = 490.5 − P sin 30°, so P = 196.2 / (0.8660 + 0.2).
  - { set: { m: 50, theta: 30, mu: 0.4 }, expect: { P: 184.05, N: 398.48 } }
