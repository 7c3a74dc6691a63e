format: 1
title: Slab pulled from under a crate
topic: friction
tags: [stacked-blocks, roped-blocks, us]
difficulty: 3
units: { length: ft, force: lb }
parameters:
  tie:
    oneOf: [level, sloping]
    shownAs: { level: is horizontal, sloping: rises from the crate at the angle shown }
  WA: { from: 60, to: 140, step: 20, unit: lb }
  WB: { from: 150, to: 250, step: 25, unit: lb }
  theta: { from: 20, to: 35, step: 5, unit: deg }
  mu1: { from: 0.25, to: 0.35, step: 0.05 }
  mu2: { from: 0.4, to: 0.5, step: 0.05 }
statement: >-
  Crate $A$, weighing {{WA}}, stands on slab $B$, weighing {{WB}}. The crate is tied to a wall by a cord that {{tie}}.
  The coefficients of static friction are $\mu_1$ = {{mu1}} between crate and slab, and $\mu_2$ = {{mu2}} at the floor.
  Find the tension in the cord when the slab is about to slide out, and the horizontal pull $P$ that this takes.
model:
  type: structure
  points:
    B: [0, 0]
    A: [0, 1]
    C: { from: A, offset: [-3, 0], rotate: { when: tie == "sloping", then: -theta, else: 0 } }
  supports: { C: pin }
  cables: { cord: [A, C] }
  contacts:
    top: { on: A, against: B, normal: 90 deg, friction: mu1 }
    floor: { on: B, normal: 90 deg, friction: mu2 }
  unknowns: [P]
  loads:
    - { at: A, weight: WA }
    - { at: B, weight: WB }
    - { at: B, magnitude: P, direction: 0 }
answers:
  T: { value: limits.P.atMax.cables.cord.tension, unit: lb, label: Tension $T$ }
  P: { value: limits.P.max, unit: lb, label: Pull $P$ }
figure: { arrows: { B: pull } }
hints:
  - The slab must slip on both of its faces. Start with the crate, which the slab tries to drag along.
examples:
  # T = 0.3 × 100, and P = 30 + 0.4 × 300.
  - { set: { tie: level, WA: 100, WB: 200, mu1: 0.3, mu2: 0.4 }, expect: { T: 30, P: 150 } }
  # T cos 30° = 0.3 N and N = 100 − T sin 30°, so T = 29.526 and N = 85.237 lb. P = 0.3 N + 0.4 (N + 200).
  - { set: { tie: sloping, WA: 100, WB: 200, theta: 30, mu1: 0.3, mu2: 0.4 }, expect: { T: 29.526, P: 139.67 } }
