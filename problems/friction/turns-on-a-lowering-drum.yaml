format: 1
title: Turns needed to hold a limb
topic: friction
tags: [belt, si]
difficulty: 3
parameters:
  m: { from: 200, to: 400, step: 20, unit: kg }
  P: { from: 80, to: 160, step: 10, unit: N }
  mu: { from: 0.16, to: 0.26, step: 0.02 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A tree surgeon holds a sawn limb of mass {{m}} with a rope that passes half way round a fixed steel drum, and then
  makes $n$ more turns. She can pull with {{P}}, and the coefficient of static friction is $\mu$ = {{mu}}. Find the
  least $n$ that holds the limb, as a decimal number, without rounding up to whole turns. Take $g$ = {{g}}.
model:
  type: structure
  points: { O: [0, 0], A: [-0.1, -0.6], B: [0.1, -0.4] }
  search: { n: [0, 6] }
  pulleys: { drum: { at: O, radius: 0.1, friction: mu } }
  cables: { rope: [A, { over: drum, wrap: cw, turns: n }, B] }
  loads:
    - { at: A, weight: m * g }
    - { at: B, magnitude: P, direction: -90 deg }
answers:
  n: { value: limits.n.min, label: Extra turns $n$ }
hints:
  - Find the whole angle of contact from the ratio of the tensions. Half a turn of it is there already.
examples:
  # β = ln(2943 / 100) / 0.2 = 16.910 rad = 2.6913 turns, of which half a turn is given.
  - { set: { m: 300, P: 100, mu: 0.2 }, expect: { n: 2.1913 } }
