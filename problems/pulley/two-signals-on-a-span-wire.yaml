format: 1
title: Two signals on a span wire
topic: pulley
tags: [rings-and-stays, fixed-pulley, us]
difficulty: 3
units: { length: ft, force: lb }
parameters:
  W: { from: 40, to: 90, step: 5, unit: lb }
  alpha: { from: 30, to: 45, step: 5, unit: deg }
  beta: { from: 8, to: 14, step: 2, unit: deg }
  gamma: { from: 15, to: 30, step: 5, unit: deg }
statement: >-
  Two traffic signals hang from the rings $B$ and $C$. The stay $AB$ slopes down at {{alpha}}, and the link $BC$ at
  {{beta}}. From $C$ a cable rises at {{gamma}} and passes over the freely turning pulley $D$ to a counterweight. The
  signal at $B$ weighs {{W}}. Find the tension in $BC$, the counterweight $Q$, and the weight $S$ of the signal at $C$.
model:
  type: structure
  points:
    A: [0, 0]
    B: { from: A, offset: [6, 0], rotate: -alpha }
    C: { from: B, offset: [7, 0], rotate: -beta }
    D: { from: C, offset: [9, -0.6], rotate: gamma }
    E: { from: D, offset: [0.6, -4] }
  supports: { A: pin, D: pin }
  pulleys: { wheel: { at: D, radius: 0.6 } }
  cables: { stay: [A, B], link: [B, C], cable: [C, wheel, E] }
  unknowns: [Q, S]
  loads:
    - { at: B, weight: W }
    - { at: C, weight: S }
    - { at: E, weight: Q }
answers:
  T: { value: cables.link.tension, unit: lb, label: Tension in $BC$ }
  Q: { value: Q, unit: lb, label: Counterweight $Q$ }
  S: { value: S, unit: lb, label: Weight $S$ }
hints:
  - Start at the ring that has only two unknown forces.
examples:
  # Every part has the same horizontal component, H = 60 / (tan 40° − tan 10°) = 90.529 lb.
  # T = H / cos 10°, Q = H / cos 20°, and S = H (tan 10° + tan 20°).
  - { set: { W: 60, alpha: 40, beta: 10, gamma: 20 }, expect: { T: 91.925, Q: 96.339, S: 48.913 } }
