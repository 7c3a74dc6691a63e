format: 1
title: Which box slides?
topic: friction
tags: [stacked-blocks, si]
difficulty: 3
parameters:
  mA: { from: 24, to: 40, step: 4, unit: kg }
  mB: { from: 10, to: 30, step: 5, unit: kg }
  theta: { from: 15, to: 30, step: 5, unit: deg }
  mu1: { from: 0.35, to: 0.5, step: 0.05 }
  mu2: { from: 0.2, to: 0.3, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
  PA: mu1 * mA * g / (cos(theta) - mu1 * sin(theta))
  PB: mu2 * (mA + mB) * g / (cos(theta) - mu2 * sin(theta))
require: [abs(PA / PB - 1) > 0.05]
statement: >-
  Box $A$, of mass {{mA}}, sits on box $B$, of mass {{mB}}. The coefficients of static friction are $\mu_1$ = {{mu1}}
  between the boxes and $\mu_2$ = {{mu2}} at the floor. A porter pushes on $A$ at {{theta}} below the horizontal, and
  neither box tips. Find the push $P$ at which something is about to slide. Does $A$ then slide alone, or do the boxes
  slide together? Take $g$ = {{g}}.
model:
  type: structure
  points: { B: [0, 0], A: [0, 0.4] }
  contacts:
    top: { on: A, against: B, normal: 90 deg, friction: mu1 }
    floor: { on: B, normal: 90 deg, friction: mu2 }
  unknowns: [P]
  loads:
    - { at: A, weight: mA * g }
    - { at: B, weight: mB * g }
    - { at: A, magnitude: P, direction: -theta }
answers:
  P: { value: limits.P.max, unit: N, label: Push $P$, points: 2 }
  how:
    value: PA < PB
    options: [alone, together]
    shownAs: { alone: A slides on B, together: Both slide together }
    label: What slides?
hints:
  - Find the push for each way of sliding. The smaller one is reached first.
solution: Let $P_A$ be the push at which $A$ slides on $B$, and $P_B$ the push at which $B$ slides on the floor, carrying $A$.
examples:
  # Alone: 0.4 × 294.3 / (cos 30° − 0.2) = 176.75 N. Together: 0.2 (30 + mB) × 9.81 / (cos 30° − 0.1).
  - { set: { mA: 30, mB: 20, theta: 30, mu1: 0.4, mu2: 0.2 }, expect: { P: 128.06, how: together } }
  - { set: { mA: 30, mB: 50, theta: 30, mu1: 0.4, mu2: 0.2 }, expect: { P: 176.75, how: alone } }
