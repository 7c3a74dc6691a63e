format: 1
title: Steepest conveyor for a tall carton
topic: friction
tags: [slip-or-tip, angle-of-repose, us]
difficulty: 3
units: { length: in, force: lb }
parameters:
  b: { from: 12, to: 22, step: 1, unit: in }
  h: { from: 26, to: 40, step: 2, unit: in }
  mu: { from: 0.35, to: 0.7, step: 0.05 }
statement: >-
  A uniformly packed carton, {{b}} long and {{h}} tall, rides on a conveyor that moves at a steady speed. The
  coefficient of static friction between carton and belt is $\mu$ = {{mu}}. Find the steepest angle $\alpha$ at which
  the conveyor can be set. At a steeper angle, would the carton slip or tip?
model:
  type: structure
  points:
    A: [0, 0]
    B: { from: A, offset: [b, 0], rotate: alpha }
    G: { from: A, offset: [b / 2, h / 2], rotate: alpha }
  bodies: { carton: { points: [G] } }
  search: { alpha: [0, 60 deg] }
  contacts:
    belt: { on: carton, at: [A, B], normal: 90 deg + alpha, friction: mu }
  loads:
    - { at: G, weight: 40 }
answers:
  alpha: { value: limits.alpha.max, unit: deg, label: Steepest angle $\alpha$, points: 2 }
  first: { value: limits.alpha.atMax.mode, options: [slip, tip], label: Would it slip or tip? }
hints:
  - The carton is about to tip when its centre of gravity is directly above its lower corner.
examples:
  # It slips at tan α = μ, and tips at tan α = b / h = 0.5.
  - { set: { b: 15, h: 30, mu: 0.4 }, expect: { alpha: 21.801, first: slip } }
  - { set: { b: 15, h: 30, mu: 0.6 }, expect: { alpha: 26.565, first: tip } }
