format: 1
title: Lamp drawn aside by a counterweight
topic: pulley
tags: [rings-and-stays, fixed-pulley, si]
difficulty: 2
parameters:
  m: { from: 6, to: 24, step: 0.5, unit: kg }
  theta: { from: 25, to: 60, step: 1, unit: deg }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A stage lamp of mass {{m}} hangs from the ring $A$. The stay $AB$ is horizontal. A cord tied to the ring rises at
  {{theta}} to the horizontal, passes over the freely turning pulley $C$ and carries a sandbag. Find the weight $W$ of
  the sandbag that keeps the ring in this position, and the tension in the stay. Take $g$ = {{g}}.
model:
  type: structure
  points:
    A: [0, 0]
    B: [-1, 0]
    C: { from: A, offset: [1.6, -0.12], rotate: theta }
    D: { from: C, offset: [0.12, -0.7] }
  supports: { B: pin, C: pin }
  pulleys: { wheel: { at: C, radius: 0.12 } }
  cables: { stay: [A, B], cord: [A, wheel, D] }
  unknowns: [W]
  loads:
    - { at: A, weight: m * g }
    - { at: D, weight: W }
answers:
  W: { value: W, unit: N, label: Weight $W$ of the sandbag }
  T: { value: cables.stay.tension, unit: N, label: Tension in the stay $AB$ }
hints:
  - Three forces meet at the ring. Only one of them has an upward component.
examples:
  # At the ring, W sin 30° = 10 × 9.81 and T = W cos 30°.
  - { set: { m: 10, theta: 30 }, expect: { W: 196.2, T: 169.91 } }
