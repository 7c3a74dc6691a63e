format: 1
title: Snatch block on a strop
topic: pulley
tags: [movable-pulley, rings-and-stays, us]
difficulty: 3
units: { length: ft, force: lb }
parameters:
  W: { from: 300, to: 900, step: 25, unit: lb }
  theta: { from: 10, to: 40, step: 1, unit: deg }
statement: >-
  A light snatch block $B$ hangs from a tree on the short strop $AB$, and is free to swing. A log weighing {{W}} hangs
  from a rope that passes over the block, and is held by a pull $P$ at {{theta}} below the horizontal. Find the angle
  $\phi$ that the strop makes with the vertical, and the tension in the strop.
model:
  type: structure
  points:
    A: [0, 0]
    B: { from: A, offset: [0, -2.5], rotate: phi }
    H: { from: B, offset: [-0.4, -2.5] }
    E: { from: B, offset: [3, 0.4], rotate: -theta }
  search: { phi: [0, 80 deg] }
  supports: { A: pin }
  pulleys: { block: { at: B, radius: 0.4 } }
  cables: { strop: [A, B], rope: [H, block, E] }
  unknowns: [P]
  loads:
    - { at: H, weight: W }
    - { at: E, magnitude: P, direction: -theta }
answers:
  phi: { value: phi, unit: deg, label: Angle $\phi$ }
  T: { value: cables.strop.tension, unit: lb, label: Tension in the strop }
hints:
  - The strop lines up with the resultant of the two rope tensions on the block, and those two are equal.
examples:
  # The two parts of the rope are 90° − 20° apart, and the strop bisects them: φ = 35°, and T = 2 × 500 cos 35°.
  - { set: { W: 500, theta: 20 }, expect: { phi: 35, T: 819.15 } }
