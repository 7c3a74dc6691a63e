format: 1
title: Hoisting bracket with a pulley
topic: truss
difficulty: 3
tags: [truss-with-pulley, joints, si]
parameters:
  b: { from: 1.6, to: 2.4, step: 0.2, unit: m }
  h: { from: 0.9, to: 1.4, step: 0.1, unit: m }
  theta: { from: 40, to: 65, step: 5, unit: deg }
  W: { from: 400, to: 900, step: 50, unit: N }
statement: >-
  A builder holds a bucket of {{W}} with a rope that runs over a small, smooth pulley at C and down to the winch D, at
  {{theta}} to the horizontal. Find the force in each bar of the bracket, with T for tension or C for compression.
model:
  type: structure
  points:
    A: [0, h]
    B: [0, 0]
    C: [b, 0]
    D: [b - 1.6 * cos(theta), -1.6 * sin(theta)]
    E: [b, -0.8]
  members: [A-C, B-C]
  supports: { A: pin, B: pin, D: pin }
  pulleys: { pulley: { at: C, radius: 0 } }
  cables: { rope: [D, pulley, E] }
  loads:
    - { at: E, weight: W }
answers:
  AC: { value: members.AC.force, unit: N, kind: memberForce, label: Force in AC }
  BC: { value: members.BC.force, unit: N, kind: memberForce, label: Force in BC }
hints:
  - Both parts of the rope pull on joint C, with the same tension.
examples:
  # The rope pulls C down with 600 (1 + sin 60°) = 1119.6 and to the left with 300. AC rises 3 in 5.
  # ΣFy: AC = 1119.6 / 0.6. ΣFx: BC = −0.8 AC − 300.
  - { set: { b: 1.6, h: 1.2, theta: 60, W: 600 }, expect: { AC: 1866.0, BC: -1792.8 } }
