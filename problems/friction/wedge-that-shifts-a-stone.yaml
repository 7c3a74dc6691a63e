format: 1
title: Wedge that shifts a stone
topic: friction
tags: [wedge, si]
difficulty: 4
units: { force: kN }
parameters:
  W: { from: 4, to: 12, step: 1, unit: kN }
  theta: { from: 8, to: 14, step: 2, unit: deg }
  mu1: { from: 0.15, to: 0.3, step: 0.05 }
  mu2: { from: 0.45, to: 0.6, step: 0.05 }
statement: >-
  A mason shifts a stone $B$, weighing {{W}}, by driving a light wedge $A$ down between it and a vertical wall. The
  wedge's angle is {{theta}}. The coefficients of static friction are $\mu_1$ = {{mu1}} on both faces of the wedge, and
  $\mu_2$ = {{mu2}} under the stone. Find the normal force under the stone when it is about to slide, and the vertical
  force $P$ that this takes.
model:
  type: structure
  points: { A: [0, 0.1], B: [0.6, 0] }
  contacts:
    wall: { on: A, normal: 0, friction: mu1 }
    face: { on: B, against: A, normal: -theta, friction: mu1 }
    floor: { on: B, normal: 90 deg, friction: mu2 }
  unknowns: [P]
  loads:
    - { at: B, weight: W }
    - { at: A, magnitude: P, direction: -90 deg }
answers:
  N: { value: limits.P.atMax.contacts.floor.normal, unit: kN, label: Normal force $N$ under the stone }
  P: { value: limits.P.max, unit: kN, label: Force $P$ }
hints:
  - All three surfaces slip together. The wedge presses the stone down as well as sideways.
examples:
  # The wedge pushes the stone with H across and H t down, where t = tan(10° + atan 0.2) = 0.39009.
  # H = 0.5 N and N = 10 + H t give N = 12.423 kN. For the wedge, P = H (t + 0.2).
  - { set: { W: 10, theta: 10, mu1: 0.2, mu2: 0.5 }, expect: { N: 12.423, P: 3.6654 } }
