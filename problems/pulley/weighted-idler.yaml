format: 1
title: Weighted idler on a conveyor belt
topic: pulley
tags: [frame, movable-pulley, si]
difficulty: 4
units: { length: mm }
parameters:
  m: { from: 15, to: 40, step: 5, unit: kg }
  a: { from: 400, to: 500, step: 50, unit: mm }
  L: { from: 800, to: 1000, step: 50, unit: mm }
  alpha: { from: 45, to: 65, step: 5, unit: deg }
  beta: { from: 25, to: 40, step: 5, unit: deg }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A conveyor belt is kept tight by a freely turning idler $B$ on the horizontal lever $ABC$, which is pinned at $A$ and
  carries a mass of {{m}} at $C$. The belt passes under the idler, and rises at {{alpha}} to the left and {{beta}} to
  the right. Neglect the weights of the lever and the idler. Find the tension in the belt, and the components of the
  reaction at $A$, with $x$ to the right and $y$ upwards. Take $g$ = {{g}}.
model:
  type: structure
  points:
    A: [0, 0]
    B: [a, 0]
    C: [L, 0]
    D: { from: B, offset: [-550, -80], rotate: -alpha }
    E: { from: B, offset: [650, -80], rotate: beta }
  bodies: { lever: { points: [A, B, C] } }
  supports: { A: pin, D: pin }
  pulleys: { idler: { at: B, radius: 80 } }
  cables: { belt: [D, idler, E] }
  unknowns: [T]
  loads:
    - { at: C, weight: m * g }
    - { at: E, magnitude: T, direction: beta }
answers:
  T: { value: T, unit: N, label: Tension $T$ }
  Ax: { value: reactions.A.x, unit: N, label: $A_x$ }
  Ay: { value: reactions.A.y, unit: N, label: $A_y$ }
hints:
  - The idler turns freely, so both tensions may be moved to its axle. Its radius then drops out.
examples:
  # About A: T (sin 60° + sin 30°) × 400 = 196.2 × 1000. Ax = T (cos 60° − cos 30°), and Ay = 196.2 − 490.5.
  - { set: { m: 20, a: 400, L: 1000, alpha: 60, beta: 30 }, expect: { T: 359.07, Ax: -131.43, Ay: -294.3 } }
