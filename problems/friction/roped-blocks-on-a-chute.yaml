format: 1
title: Stacked blocks roped round a pulley
topic: friction
tags: [stacked-blocks, roped-blocks, slope, si]
difficulty: 5
parameters:
  mA: { from: 20, to: 35, step: 5, unit: kg }
  mB: { from: 40, to: 60, step: 5, unit: kg }
  theta: { from: 15, to: 25, step: 5, unit: deg }
  mu1: { from: 0.3, to: 0.4, step: 0.05 }
  mu2: { from: 0.15, to: 0.25, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  Block $A$, of mass {{mA}}, lies on block $B$, of mass {{mB}}, on a chute that slopes at {{theta}}. A cord parallel to
  the chute joins them round the freely turning pulley $C$. The coefficients of static friction are $\mu_1$ = {{mu1}}
  between the blocks and $\mu_2$ = {{mu2}} under $B$. A force $P$ pulls $B$ down the chute. Find the tension in the cord
  when the blocks are about to move, and the value of $P$ at that moment. Take $g$ = {{g}}.
model:
  type: structure
  points:
    B: [0, 0]
    A: { from: B, offset: [0, 0.3], rotate: theta }
    C: { from: B, offset: [1.4, 0.15], rotate: theta }
  supports: { C: pin }
  pulleys: { wheel: { at: C, radius: 0.15 } }
  cables: { cord: [A, wheel, B] }
  contacts:
    top: { on: A, against: B, normal: 90 deg + theta, friction: mu1 }
    chute: { on: B, normal: 90 deg + theta, friction: mu2 }
  unknowns: [P]
  loads:
    - { at: A, weight: mA * g }
    - { at: B, weight: mB * g }
    - { at: B, magnitude: P, direction: 180 deg + theta }
answers:
  T: { value: limits.P.atMax.cables.cord.tension, unit: N, label: Tension $T$ }
  P: { value: limits.P.max, unit: N, label: Force $P$ }
hints:
  - As $B$ goes down, $A$ goes up. The friction between them acts on both blocks, in opposite senses.
examples:
  # F1 = 0.3 × 196.2 cos 20° = 55.310 N and F2 = 0.2 × 686.7 cos 20° = 129.06 N.
  # For A, T = 196.2 sin 20° + F1. For B, P = T + F1 + F2 − 490.5 sin 20°.
  - { set: { mA: 20, mB: 50, theta: 20, mu1: 0.3, mu2: 0.2 }, expect: { T: 122.41, P: 139.02 } }
