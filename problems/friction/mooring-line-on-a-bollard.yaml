format: 1
title: Mooring line on a bollard
topic: friction
tags: [belt, us]
difficulty: 2
units: { length: in, force: lb }
parameters:
  turns:
    oneOf: [one, two]
    shownAs: { one: one full turn, two: two full turns }
  F: { from: 800, to: 2400, step: 100, unit: lb }
  theta: { from: 30, to: 75, step: 15, unit: deg }
  mu: { from: 0.24, to: 0.34, step: 0.02 }
require: [10 lb < limits.P.min < 150 lb]
statement: >-
  A barge pulls on its mooring line with {{F}}. Seen from above, the line makes {{turns}} round a fixed bollard, and
  then bends through a further {{theta}} before it reaches the dockhand. The coefficient of static friction is $\mu$ =
  {{mu}}. Find the least pull $P$ with which the dockhand can hold the barge.
model:
  type: structure
  points:
    O: [0, 0]
    A: [-24, 6]
    B: { from: O, offset: [24, 6], rotate: -theta }
  pulleys: { bollard: { at: O, radius: 6, friction: mu } }
  cables: { line: [A, { over: bollard, wrap: cw, turns: { when: turns == "one", then: 1, else: 2 } }, B] }
  unknowns: [P]
  loads:
    - { at: A, magnitude: F, direction: 180 deg }
    - { at: B, magnitude: P, direction: -theta }
answers:
  P: { value: limits.P.min, unit: lb, label: Least pull $P$ }
hints:
  - Each full turn adds $2\pi$ to the angle of contact. The bollard's size does not matter.
examples:
  # P = 1000 / e^(0.3 β), where β is 420° = 7.3304 rad or 780° = 13.614 rad.
  - { set: { turns: one, F: 1000, theta: 60, mu: 0.3 }, expect: { P: 110.9 } }
  - { set: { turns: two, F: 1000, theta: 60, mu: 0.3 }, expect: { P: 16.839 } }
