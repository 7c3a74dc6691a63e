format: 1
title: Builder's gin wheel
topic: pulley
tags: [fixed-pulley, si]
difficulty: 1
parameters:
  m: { from: 12, to: 40, step: 0.5, unit: kg }
  theta: { from: 50, to: 75, step: 1, unit: deg }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A bricklayer holds a bucket of mortar, of mass {{m}}, at rest with a rope over the pulley $A$. The free end of the
  rope slopes at {{theta}} to the horizontal. The pulley is light and turns freely. Find the pull $P$, and the magnitude
  of the force that the pulley exerts on its hanger. Take $g$ = {{g}}.
model:
  type: structure
  points:
    A: [0, 0]
    B: [-0.15, -1]
    E: { from: A, offset: [1.1, 0.15], rotate: -theta }
  supports: { A: pin }
  pulleys: { wheel: { at: A, radius: 0.15 } }
  cables: { rope: [B, wheel, E] }
  unknowns: [P]
  loads:
    - { at: B, weight: m * g }
    - { at: E, magnitude: P, direction: -theta }
answers:
  P: { value: P, unit: N, label: Pull $P$ }
  R: { value: reactions.A.magnitude, unit: N, label: Force on the hanger }
hints:
  - A pulley that turns freely changes the direction of a rope, but not its tension.
  - Both parts of the rope pull on the pulley. Add the two forces as vectors.
examples:
  # P = 20 × 9.81 = 196.2 N. The two parts of the rope are 30° apart, so R = 2 × 196.2 cos 15°.
  - { set: { m: 20, theta: 60 }, expect: { P: 196.2, R: 379.03 } }
