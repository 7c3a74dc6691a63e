format: 1
title: Collar held up by a counterweight
topic: pulley
tags: [fixed-pulley, rings-and-stays, us]
difficulty: 3
units: { length: in, force: lb }
parameters:
  W: { from: 10, to: 24, step: 1, unit: lb }
  Q: { from: 16, to: 40, step: 2, unit: lb }
  d: { from: 16, to: 28, step: 2, unit: in }
require: [1.2 * W < Q < 2 * W]
statement: >-
  A collar $A$ weighing {{W}} slides on a smooth vertical guide. Its cord passes over a small pulley $B$, {{d}} from the
  guide, to a counterweight of {{Q}}. Find the distance $h$ below the pulley at which the collar rests, and the force
  between the collar and the guide.
model:
  type: structure
  points: { A: [0, -h], B: [d, 0], C: [d, -0.7 * d] }
  search: { h: [1 in, 100 in] }
  supports: { A: { type: roller, normal: 0 }, B: pin }
  pulleys: { wheel: { at: B, radius: 0 } }
  cables: { cord: [A, wheel, C] }
  loads:
    - { at: A, weight: W }
    - { at: C, weight: Q }
answers:
  h: { value: h, unit: in, label: Distance $h$ }
  N: { value: reactions.A.magnitude, unit: lb, label: Force $N$ from the guide }
hints:
  - A smooth guide gives no vertical force. What slope must the cord have to hold up the collar?
examples:
  # The cord's 30 lb has a vertical part of 18 lb, so a horizontal part of 24 lb. Then h / 20 = 18 / 24.
  - { set: { W: 18, Q: 30, d: 20 }, expect: { h: 15, N: 24 } }
