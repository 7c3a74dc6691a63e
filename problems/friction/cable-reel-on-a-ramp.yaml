format: 1
title: Cable reel held on a ramp
topic: friction
tags: [cylinder, least-coefficient, slope, us]
difficulty: 4
units: { length: in, force: lb }
parameters:
  side: { oneOf: [top, bottom] }
  W: { from: 200, to: 500, step: 50, unit: lb }
  R: { from: 20, to: 26, step: 2, unit: in }
  r: { from: 8, to: 11, step: 1, unit: in }
  theta: { from: 15, to: 30, step: 5, unit: deg }
statement: >-
  A cable reel weighing {{W}} has rims of radius {{R}} and a core of radius {{r}}. It is held on a ramp that rises at
  {{theta}} by its own cable, which leaves the {{side}} of the core and runs parallel to the ramp to the anchor $B$.
  Find the tension in the cable, and the least coefficient of static friction $\mu$ at the ramp that holds the reel.
model:
  type: structure
  points:
    O: [0, 0]
    A: { from: O, offset: [0, -R], rotate: theta }
    B: { from: O, offset: [2.5 * R, { when: side == "top", then: r, else: -r }], rotate: theta }
  bodies: { reel: { points: [O] } }
  supports: { B: pin }
  pulleys: { core: { at: O, radius: r, fixedTo: reel } }
  cables: { cable: [{ over: core, wrap: { when: side == "top", then: cw, else: ccw } }, B] }
  search: { mu: [0, 1.5] }
  contacts:
    ramp: { on: reel, at: A, normal: 90 deg + theta, friction: mu }
  loads:
    - { at: O, weight: W }
answers:
  T: { value: limits.mu.atMin.cables.cable.tension, unit: lb, label: Tension $T$ }
  mu: { value: limits.mu.min, label: Least coefficient $\mu$ }
hints:
  - Moments about the point of contact give the tension. Moments about $O$ show which way friction acts.
examples:
  # About the contact, T (24 ± 8) = 400 × 24 sin 30°. About O, F = T × 8 / 24. N = 400 cos 30° = 346.41 lb.
  - { set: { side: top, W: 400, R: 24, r: 8, theta: 30 }, expect: { T: 150, mu: 0.14434 } }
  - { set: { side: bottom, W: 400, R: 24, r: 8, theta: 30 }, expect: { T: 300, mu: 0.28868 } }
