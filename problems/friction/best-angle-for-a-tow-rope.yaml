format: 1
title: Best angle for a tow rope
topic: friction
tags: [impending-slip, least-force, us]
difficulty: 4
units: { length: ft, force: lb }
parameters:
  W: { from: 100, to: 240, step: 10, unit: lb }
  mu: { from: 0.3, to: 0.7, step: 0.01 }
statement: >-
  A farmer drags a low sled of stones, weighing {{W}}, across a level field. The coefficient of static friction is
  $\mu$ = {{mu}}. Find the angle $\alpha$ above the horizontal at which the least pull starts the sled, and that pull $P$.
model:
  type: structure
  points: { A: [0, 0] }
  search: { alpha: [0, 60 deg] }
  contacts:
    ground: { on: A, normal: 90 deg, friction: mu }
  unknowns: [P]
  given: { contacts.ground.friction: contacts.ground.limit }
  loads:
    - { at: A, weight: W }
    - { at: A, magnitude: P, direction: alpha }
answers:
  alpha: { value: limits.P.atMin.alpha, unit: deg, label: Best angle $\alpha$ }
  P: { value: limits.P.min, unit: lb, label: Least pull $P$ }
hints:
  - A steeper rope lightens the sled, but pulls it forward less. Write $P$ in terms of $\alpha$, and find its minimum.
examples:
  # P = μ W / (cos α + μ sin α) is least at tan α = μ, where it is W sin α = 200 / √5.
  - { set: { W: 200, mu: 0.5 }, expect: { alpha: 26.565, P: 89.443 } }
