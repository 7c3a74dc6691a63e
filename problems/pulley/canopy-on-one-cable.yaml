format: 1
title: Canopy hung from one cable
topic: pulley
tags: [fixed-pulley, frame, distributed-load, si]
difficulty: 3
units: { force: kN }
parameters:
  w: { from: 0.8, to: 2.4, step: 0.2, unit: kN/m }
  L: { from: 4, to: 5, step: 0.25, unit: m }
  b: { from: 1.2, to: 1.8, step: 0.2, unit: m }
  theta: { from: 35, to: 44, step: 3, unit: deg }
statement: >-
  The beam $AC$ of a canopy is {{L}} long and is pinned at $A$. It carries {{w}}, which includes its own weight. One
  cable holds it up: from $B$, {{b}} from the pin, it rises at {{theta}}, passes over the freely turning pulley $D$, and
  drops vertically to $C$. Find the tension in the cable, and the components of the reaction at $A$, with $x$ to the
  right and $y$ upwards.
model:
  type: structure
  points:
    A: [0, 0]
    B: [b, 0]
    C: [L, 0]
    D: [L - 0.2, (L - 0.2 - b) * tan(theta) - 0.2 / cos(theta)]
  bodies: { beam: { points: [A, B, C] } }
  supports: { A: pin, D: pin }
  pulleys: { wheel: { at: D, radius: 0.2 } }
  cables: { cable: [B, wheel, C] }
  loads:
    - { on: beam, from: A, to: C, intensity: w }
answers:
  T: { value: cables.cable.tension, unit: kN, label: Tension $T$ }
  Ax: { value: reactions.A.x, unit: kN, label: $A_x$ }
  Ay: { value: reactions.A.y, unit: kN, label: $A_y$ }
hints:
  - The cable pulls on the beam twice, with the same tension. Take moments about $A$.
examples:
  # About A: T (4 + 2 sin 45°) = 8 × 2. Then Ax = −T cos 45°, and Ay = 8 − T (1 + sin 45°).
  - { set: { w: 2, L: 4, b: 2, theta: 45 }, expect: { T: 2.9552, Ax: -2.0896, Ay: 2.9552 } }
