format: 1
title: Range of a sled's counterweight
topic: friction
tags: [range-of-force, slope, roped-blocks, si]
difficulty: 3
parameters:
  m: { from: 80, to: 200, step: 10, unit: kg }
  theta: { from: 26, to: 40, step: 2, unit: deg }
  mu: { from: 0.15, to: 0.35, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A sled of logs, of mass {{m}}, rests on a chute that rises at {{theta}}, with a coefficient of static friction $\mu$ =
  {{mu}}. Its rope is parallel to the chute, and passes over a freely turning pulley to a counterweight. Find the least
  and the greatest weight $W$ for which the sled stays at rest. Take $g$ = {{g}}.
model: { preset: slope, angle: theta, weight: m * g, friction: mu, counterweight: W, unknowns: [W] }
answers:
  Wmin: { value: limits.W.min, unit: N, label: Least $W$ }
  Wmax: { value: limits.W.max, unit: N, label: Greatest $W$ }
hints:
  - Draw two free-body diagrams, one with the sled about to slide down and one with it about to slide up.
examples:
  # W = 981 (sin 30° ∓ 0.25 cos 30°) = 490.5 ∓ 212.39.
  - { set: { m: 100, theta: 30, mu: 0.25 }, expect: { Wmin: 278.11, Wmax: 702.89 } }
