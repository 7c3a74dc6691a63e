format: 1
title: Panel held against a wall
topic: friction
tags: [range-of-force, us]
difficulty: 2
units: { length: ft, force: lb }
parameters:
  W: { from: 10, to: 30, step: 1, unit: lb }
  theta: { from: 40, to: 65, step: 5, unit: deg }
  mu: { from: 0.2, to: 0.4, step: 0.05 }
statement: >-
  An electrician holds a fuse panel weighing {{W}} against a vertical wall, pushing upwards at {{theta}} to the
  horizontal. The coefficient of static friction at the wall is $\mu$ = {{mu}}. Find the least and the greatest push $P$
  for which the panel does not slide.
model:
  type: structure
  points: { A: [0, 0] }
  contacts:
    wall: { on: A, normal: 180 deg, friction: mu }
  unknowns: [P]
  loads:
    - { at: A, weight: W }
    - { at: A, magnitude: P, direction: theta }
answers:
  Pmin: { value: limits.P.min, unit: lb, label: Least push $P$ }
  Pmax: { value: limits.P.max, unit: lb, label: Greatest push $P$ }
hints:
  - Here the normal force comes from the push, not from the weight. Friction may act up or down.
examples:
  # N = P cos 60°, and P sin 60° ± 0.3 N = 20. So P = 20 / (0.8660 ± 0.15).
  - { set: { W: 20, theta: 60, mu: 0.3 }, expect: { Pmin: 19.685, Pmax: 27.932 } }
