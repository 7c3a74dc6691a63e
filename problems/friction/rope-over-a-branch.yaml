format: 1
title: Rope over a branch
topic: friction
tags: [belt, range-of-force, si]
difficulty: 2
parameters:
  m: { from: 12, to: 30, step: 1, unit: kg }
  theta: { from: 30, to: 70, step: 5, unit: deg }
  mu: { from: 0.25, to: 0.45, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  Campers hang a food bag of mass {{m}} from a rope thrown over a round branch. They pull the free end at {{theta}}
  below the horizontal. The coefficient of static friction between rope and bark is $\mu$ = {{mu}}. Find the least pull
  $P$ that holds the bag, and the pull at which the bag is about to rise. Take $g$ = {{g}}.
model:
  type: structure
  points:
    O: [0, 0]
    B: [-0.1, -0.6]
    E: { from: O, offset: [0.6, 0.1], rotate: -theta }
  pulleys: { branch: { at: O, radius: 0.1, friction: mu } }
  cables: { rope: [B, branch, E] }
  unknowns: [P]
  loads:
    - { at: B, weight: m * g }
    - { at: E, magnitude: P, direction: -theta }
answers:
  Pmin: { value: limits.P.min, unit: N, label: Least pull that holds the bag }
  Pmax: { value: limits.P.max, unit: N, label: Pull that starts it upwards }
hints:
  - The angle of contact $\beta$ is the angle through which the rope turns. It must be in radians.
  - In $T_2 = T_1 e^{\mu\beta}$, the rope is about to slide towards the side with tension $T_2$.
examples:
  # β = 90° + 60° = 2.618 rad and e^(0.3 β) = 2.1933. The weight is 196.2 N: divide by that ratio, then multiply by it.
  - { set: { m: 20, theta: 60, mu: 0.3 }, expect: { Pmin: 89.455, Pmax: 430.32 } }
