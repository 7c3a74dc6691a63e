format: 1
title: Drive sheave of an elevator
topic: pulley
tags: [pulley-under-a-couple, si]
difficulty: 2
parameters:
  mA: { from: 1400, to: 1800, step: 25, unit: kg }
  mB: { from: 1100, to: 1300, step: 25, unit: kg }
  r: { from: 300, to: 450, step: 25, unit: mm }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A loaded elevator car $A$ of mass {{mA}} and its counterweight $B$ of mass {{mB}} hang from ropes that grip a drive
  sheave of radius {{r}}. Neglect the weights of the ropes and the sheave. Find the counter-clockwise couple $M$ that
  the brake must apply to hold the car at rest, and the force on the bearing $O$. Take $g$ = {{g}}.
model:
  type: structure
  points: { O: [0, 0], A: [r, -4 * r], B: [-r, -2.5 * r] }
  supports: { O: pin }
  pulleys: { sheave: { at: O, radius: r } }
  cables: { rope: [B, sheave, A] }
  unknowns: [M]
  loads:
    - { at: A, weight: mA * g }
    - { at: B, weight: mB * g }
    - { on: sheave, couple: M }
answers:
  M: { value: M, unit: N*m, label: Couple $M$ }
  O: { value: reactions.O.y, unit: kN, label: Force on the bearing $O$ }
hints:
  - This sheave does not turn freely, so the tensions on its two sides differ. Take moments about $O$.
examples:
  # M = (1600 − 1200) × 9.81 × 0.4, and O = 2800 × 9.81 N.
  - { set: { mA: 1600, mB: 1200, r: 400 }, expect: { M: 1569.6, O: 27.468 } }
