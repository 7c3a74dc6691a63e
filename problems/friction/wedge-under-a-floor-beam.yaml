format: 1
title: Wedge under a floor beam
topic: friction
tags: [wedge, distributed-load, us]
difficulty: 4
units: { length: ft, force: lb }
parameters:
  job:
    oneOf: [drive, withdraw]
    shownAs: { drive: drive the wedge further in, withdraw: pull the wedge out }
  w: { from: 150, to: 400, step: 50, unit: lb/ft }
  L: { from: 6, to: 10, step: 1, unit: ft }
  theta: { from: 8, to: 12, step: 2, unit: deg }
  mu: { from: 0.25, to: 0.4, step: 0.05 }
statement: >-
  A horizontal floor beam $AB$, {{L}} long, is pinned at $A$ and carries {{w}}, which includes its own weight. Its end
  $B$ rests on the sloping face of a light wedge $C$, whose angle is {{theta}}. The coefficient of static friction is
  $\mu$ = {{mu}} on both faces of the wedge. Neglect the depth of the beam. Find the horizontal force $P$ needed to {{job}}.
model:
  type: structure
  points: { A: [0, 0], B: [L, 0], C: [L, -0.4] }
  bodies: { beam: { points: [A, B] } }
  supports: { A: pin }
  contacts:
    face: { on: beam, against: C, at: B, normal: 90 deg + theta, friction: mu }
    floor: { on: C, normal: 90 deg, friction: mu }
  unknowns: [P]
  loads:
    - { on: beam, from: A, to: B, intensity: w }
    - { at: C, magnitude: P, direction: { when: job == "drive", then: 180 deg, else: 0 } }
answers:
  P: { value: limits.P.max, unit: lb, label: Force $P$ }
figure:
  arrows: { C: { when: job == "drive", then: push, else: pull } }
hints:
  - Moments about $A$ give the vertical component of the force at $B$, which is not the normal force there.
  - On both faces, friction opposes the way in which the wedge is about to move.
examples:
  # B takes 300 × 8 / 2 = 1200 lb vertically. With φ = atan 0.3 = 16.70°, P = 1200 (tan(φ ± 8°) + 0.3).
  - { set: { job: drive, w: 300, L: 8, theta: 8, mu: 0.3 }, expect: { P: 911.92 } }
  - { set: { job: withdraw, w: 300, L: 8, theta: 8, mu: 0.3 }, expect: { P: 543.61 } }
