format: 1
title: Least push that holds a bundle on a roof
topic: friction
tags: [range-of-force, slope, least-force, us]
difficulty: 5
units: { length: ft, force: lb }
parameters:
  W: { from: 60, to: 100, step: 5, unit: lb }
  theta: { from: 34, to: 44, step: 1, unit: deg }
  mu: { from: 0.25, to: 0.5, step: 0.05 }
statement: >-
  A bundle of shingles weighing {{W}} lies on a roof that slopes at {{theta}}. The coefficient of static friction,
  $\mu$ = {{mu}}, is too small to hold it. A roofer pushes it uphill with a force $P$, aimed into the roof at an angle
  $\alpha$ to the slope. Find the angle that lets him hold the bundle with the least force, and that force.
model:
  type: structure
  points: { A: [0, 0] }
  search: { alpha: [0, 60 deg] }
  contacts:
    roof: { on: A, normal: 90 deg + theta, friction: mu }
  unknowns: [P]
  loads:
    - { at: A, weight: W }
    - { at: A, magnitude: P, direction: theta - alpha }
answers:
  alpha: { value: limits.P.atMin.alpha, unit: deg, label: Best angle $\alpha$ }
  P: { value: limits.P.min, unit: lb, label: Least force $P$ }
hints:
  - Write $P$ in terms of $\alpha$ for a bundle that is about to slide down, and find its minimum.
  - Or draw the triangle of the weight, $P$ and the roof's whole reaction, whose direction you know.
examples:
  # P = W (sin θ − μ cos θ) / (cos α + μ sin α) is least at tan α = μ, where it is W sin(θ − α) = 80 sin 18.199°.
  - { set: { W: 80, theta: 40, mu: 0.4 }, expect: { alpha: 21.801, P: 24.985 } }
