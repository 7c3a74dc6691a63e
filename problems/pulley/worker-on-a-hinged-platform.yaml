format: 1
title: Worker who holds up her own platform
topic: pulley
tags: [fixed-pulley, frame, si]
difficulty: 4
parameters:
  m: { from: 55, to: 85, step: 5, unit: kg }
  mp: { from: 20, to: 40, step: 5, unit: kg }
  L: { from: 2.8, to: 3.6, step: 0.2, unit: m }
  a: { from: 0.7, to: 1.1, step: 0.1, unit: m }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A uniform platform $AB$, {{L}} long and of mass {{mp}}, is hinged at $A$. A rope tied at $B$ passes over two freely
  turning pulleys and down to a worker $C$ of mass {{m}}, who stands {{a}} from the hinge and holds the platform level.
  Both ends of the rope are vertical. Find the tension in the rope, the force between her feet and the platform, and
  the upward force of the hinge on the platform. Take $g$ = {{g}}.
model:
  type: structure
  points: { A: [0, 0], F: [a, 0], G: [L / 2, 0], B: [L, 0], C: [a, 0.4], D: [a + 0.12, 1.8], E: [L - 0.12, 1.8] }
  bodies: { platform: { points: [A, G, B] } }
  supports: { A: pin, D: pin, E: pin }
  pulleys: { near: { at: D, radius: 0.12 }, far: { at: E, radius: 0.12 } }
  cables: { rope: [C, near, far, B] }
  contacts:
    feet: { on: C, against: platform, at: F, normal: 90 deg }
  loads:
    - { at: C, weight: m * g }
    - { at: G, weight: mp * g }
answers:
  T: { value: cables.rope.tension, unit: N, label: Tension $T$ }
  N: { value: contacts.feet.normal, unit: N, label: Force $N$ under her feet }
  Ay: { value: reactions.A.y, unit: N, label: Hinge force $A_y$ }
hints:
  - The rope pulls up on the worker as hard as she pulls down on it, so she presses on the platform with less than her weight.
examples:
  # Worker and platform about A: T (3 + 1) = 9.81 (70 × 1 + 30 × 1.5). N = 686.7 − T, and Ay = 981 − 2 T.
  - { set: { m: 70, mp: 30, L: 3, a: 1 }, expect: { T: 282.04, N: 404.66, Ay: 416.93 } }
