format: 1
title: Stone on a tipper bed
topic: friction
tags: [angle-of-repose, us]
difficulty: 1
units: { length: ft, force: lb }
parameters:
  W: { from: 300, to: 900, step: 25, unit: lb }
  mu: { from: 0.35, to: 0.7, step: 0.01 }
statement: >-
  A flat block of stone weighing {{W}} lies on the steel bed of a tipper truck. The coefficient of static friction is
  $\mu$ = {{mu}}. The bed is raised slowly. Find the angle $\alpha$ at which the stone is about to slide, and the
  friction force on it at that angle.
model:
  type: structure
  points: { A: [0, 0] }
  search: { alpha: [0, 60 deg] }
  contacts:
    bed: { on: A, normal: 90 deg + alpha, friction: mu }
  loads:
    - { at: A, weight: W }
answers:
  alpha: { value: limits.alpha.max, unit: deg, label: Angle $\alpha$ }
  F: { value: limits.alpha.atMax.contacts.bed.friction, unit: lb, label: Friction force $F$ }
hints:
  - Resolve the weight along the bed and square to it. What is the ratio $F/N$ when sliding is about to start?
examples:
  # W sin α = μ W cos α, so α = atan 0.5, and F = 600 sin α = 600 / √5.
  - { set: { W: 600, mu: 0.5 }, expect: { alpha: 26.565, F: 268.33 } }
