format: 1
title: Sandbag anchor on a flat roof
topic: friction
tags: [belt, roped-blocks, si]
difficulty: 4
parameters:
  m: { from: 40, to: 100, step: 5, unit: kg }
  theta: { from: 15, to: 30, step: 5, unit: deg }
  mu1: { from: 0.45, to: 0.6, step: 0.05 }
  mu2: { from: 0.2, to: 0.35, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A sandbag $A$ of mass {{m}} lies on a flat roof, where the coefficient of static friction is $\mu_1$ = {{mu1}}. A rope
  rises from it at {{theta}}, passes over a fixed round rail with $\mu_2$ = {{mu2}}, and hangs down to a load. Find the
  tension at the sandbag when it is about to slide, and the greatest weight $W$ that it can hold. Take $g$ = {{g}}.
model:
  type: structure
  points:
    A: [0, 0]
    O: { from: A, offset: [1.8, -0.12], rotate: theta }
    B: { from: O, offset: [0.12, -1.2] }
  pulleys: { rail: { at: O, radius: 0.12, friction: mu2 } }
  cables: { rope: [A, rail, B] }
  contacts:
    roof: { on: A, normal: 90 deg, friction: mu1 }
  unknowns: [W]
  loads:
    - { at: A, weight: m * g }
    - { at: B, weight: W }
answers:
  T: { value: limits.W.atMax.cables.rope.T1, unit: N, label: Tension $T$ at the sandbag }
  W: { value: limits.W.max, unit: N, label: Greatest weight $W$ }
hints:
  - Nothing moves until the sandbag slides and the rope slips on the rail, both at once.
examples:
  # T cos 30° = 0.5 (490.5 − T sin 30°), so T = 219.75 N. β = 120°, and W = T e^(0.3 β) = 1.8745 T.
  - { set: { m: 50, theta: 30, mu1: 0.5, mu2: 0.3 }, expect: { T: 219.75, W: 411.92 } }
