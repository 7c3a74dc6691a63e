format: 1
title: Hay bales on a movable pulley
topic: pulley
tags: [movable-pulley, fixed-pulley, us]
difficulty: 1
units: { length: in, force: lb }
parameters:
  W: { from: 80, to: 200, step: 2, unit: lb }
  w: { from: 6, to: 16, step: 1, unit: lb }
statement: >-
  Bales of hay weighing {{W}} hang from the movable pulley $B$, which itself weighs {{w}}. The rope is tied to a roof
  beam at $A$, and passes under $B$ and over the light fixed pulley $C$. Both pulleys turn freely. Find the pull $P$
  that holds the bales at rest, and the force that pulley $C$ exerts on the beam.
model:
  type: structure
  points: { A: [0, 36], B: [4, 6], C: [12, 30], H: [4, -8], E: [16, 12] }
  supports: { A: pin, C: pin }
  pulleys: { lower: { at: B, radius: 4 }, upper: { at: C, radius: 4 } }
  cables: { rope: [A, lower, upper, E], sling: [B, H] }
  unknowns: [P]
  loads:
    - { at: H, weight: W }
    - { at: B, weight: w }
    - { at: E, magnitude: P, direction: -90 deg }
answers:
  P: { value: P, unit: lb, label: Pull $P$ }
  C: { value: reactions.C.magnitude, unit: lb, label: Force on the beam at $C$ }
hints:
  - Draw pulley $B$ and the bales as one free body. How many parts of the rope did you cut?
examples:
  # Two parts hold B: P = (120 + 10) / 2. Two parts pull C down: 2 P.
  - { set: { W: 120, w: 10 }, expect: { P: 65, C: 130 } }
