format: 1
title: Counterweighted hatch
topic: pulley
tags: [fixed-pulley, frame, si]
difficulty: 3
parameters:
  m: { from: 24, to: 60, step: 2, unit: kg }
  L: { from: 1.2, to: 1.6, step: 0.1, unit: m }
  h: { from: 1.8, to: 2.2, step: 0.2, unit: m }
  theta: { from: 15, to: 40, step: 5, unit: deg }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A uniform cellar hatch $AB$, {{L}} long and of mass {{m}}, is hinged at $A$. A cord from its edge $B$ passes over a
  small pulley $C$, {{h}} directly above the hinge, to a counterweight. Find the weight $W$ that holds the hatch open at
  {{theta}} to the horizontal, and the magnitude of the force on the hinge. Take $g$ = {{g}}.
model:
  type: structure
  points:
    A: [0, 0]
    G: { from: A, offset: [L / 2, 0], rotate: theta }
    B: { from: A, offset: [L, 0], rotate: theta }
    C: [0, h]
    D: [0, 0.6 * h]
  bodies: { hatch: { points: [A, G, B] } }
  supports: { A: pin, C: pin }
  pulleys: { wheel: { at: C, radius: 0 } }
  cables: { cord: [B, wheel, D] }
  unknowns: [W]
  loads:
    - { at: G, weight: m * g }
    - { at: D, weight: W }
answers:
  W: { value: W, unit: N, label: Counterweight $W$ }
  A: { value: reactions.A.magnitude, unit: N, label: Force on the hinge $A$ }
hints:
  - Find the coordinates of $B$, and from them the direction of the cord. Then take moments about the hinge.
examples:
  # B = (1.2990, 0.75) and BC = 1.8028 m. About A, W × 2 × 1.2990 / 1.8028 = 392.4 × 1.2990 / 2, so W = 176.85 N.
  # Then Ax = 127.44 N and Ay = 392.4 − 122.63 = 269.77 N.
  - { set: { m: 40, L: 1.5, h: 2, theta: 30 }, expect: { W: 176.85, A: 298.36 } }
