format: 1
title: Two-bar wall bracket
topic: truss
difficulty: 1
tags: [joints, si]
parameters:
  b: { from: 1.2, to: 2.4, step: 0.2, unit: m }
  h: { from: 0.8, to: 1.6, step: 0.1, unit: m }
  W: { from: 400, to: 1200, step: 50, unit: N }
require: [b > 1.1 * h]
statement: >-
  A shop sign that weighs {{W}} hangs from joint C of a light bracket, whose two bars are pinned to the wall at A and B.
  Find the force in each bar, and say whether it is in tension (T) or compression (C).
model:
  type: structure
  points: { A: [0, h], B: [0, 0], C: [b, 0] }
  members: [A-C, B-C]
  supports: { A: pin, B: pin }
  loads:
    - { at: C, weight: W }
answers:
  AC: { value: members.AC.force, unit: N, kind: memberForce, label: Force in AC }
  BC: { value: members.BC.force, unit: N, kind: memberForce, label: Force in BC }
hints:
  - Draw the free-body diagram of joint C. Each bar pulls or pushes along its own length.
  - Only one of the two bars has a vertical component.
examples:
  # AC is 2 m long. At C, ΣFy: AC (1.2 / 2) = 600, so AC = 1000. ΣFx: BC = −AC (1.6 / 2) = −800.
  - { set: { b: 1.6, h: 1.2, W: 600 }, expect: { AC: 1000, BC: -800 } }
