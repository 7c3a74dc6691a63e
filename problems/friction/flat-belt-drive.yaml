format: 1
title: Greatest torque of a flat belt
topic: friction
tags: [belt, si]
difficulty: 3
units: { length: mm }
parameters:
  T1: { from: 600, to: 1400, step: 100, unit: N }
  r: { from: 80, to: 160, step: 20, unit: mm }
  phi: { from: 10, to: 25, step: 5, unit: deg }
  mu: { from: 0.25, to: 0.4, step: 0.05 }
statement: >-
  A motor drives a flat belt with a pulley of radius {{r}}. The two runs of the belt spread apart, each at {{phi}} to
  the horizontal, and the coefficient of static friction is $\mu$ = {{mu}}. The tight upper run is at its allowed
  tension of {{T1}}. Find the least tension $T$ in the lower run for which the belt does not slip, and the
  counter-clockwise couple $M$ that the motor then applies at a steady speed.
model:
  type: structure
  points:
    O: [0, 0]
    A: { from: O, offset: [3 * r, r], rotate: phi }
    B: { from: O, offset: [3 * r, -r], rotate: -phi }
  bodies: { rotor: { points: [O] } }
  supports: { O: pin }
  pulleys: { pulley: { at: O, radius: r, fixedTo: rotor, friction: mu } }
  cables: { belt: [A, { over: pulley, wrap: ccw }, B] }
  unknowns: [T, M]
  loads:
    - { at: A, magnitude: T1, direction: phi }
    - { at: B, magnitude: T, direction: -phi }
    - { on: rotor, couple: M }
answers:
  T: { value: limits.T.min, unit: N, label: Least tension $T$ }
  M: { value: limits.T.atMin.M, unit: N*m, label: Couple $M$ }
hints:
  - Because the runs spread apart, the belt touches less than half of the rim.
examples:
  # β = 180° − 2 × 15° = 2.618 rad, and e^(0.3 β) = 2.1933. T = 1000 / 2.1933, and M = 0.1 (1000 − T).
  - { set: { T1: 1000, r: 100, phi: 15, mu: 0.3 }, expect: { T: 455.94, M: 54.406 } }
