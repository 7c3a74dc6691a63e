format: 1
title: Cascade of heavy pulleys
topic: pulley
tags: [movable-pulley, tackle, us]
difficulty: 3
units: { length: in, force: lb }
parameters:
  stages: { oneOf: [two, three] }
  W: { from: 240, to: 600, step: 10, unit: lb }
  w: { from: 12, to: 30, step: 2, unit: lb }
  top: 'stages == "two" ? 38 in : 52 in'
  xF: 'stages == "two" ? 16 in : 20 in'
statement: >-
  A casting weighing {{W}} hangs from a cascade of {{stages}} movable pulleys, each on a rope of its own. Each movable
  pulley weighs {{w}}, and all the pulleys turn freely. Find the tension in the rope that passes under pulley $A$, and
  the pull $P$ that holds the casting.
model:
  type: structure
  points:
    H: [4, -12]
    A: [4, 0]
    B: [8, 14]
    C: { when: stages == "three", then: [12, 28] }
    K1: [0, top]
    K2: [4, top]
    K3: { when: stages == "three", then: [8, top] }
    F: [xF, top - 6]
    E: [xF + 4, top - 22]
  supports: { K1: pin, K2: pin, K3: { when: stages == "three", then: pin }, F: pin }
  pulleys:
    first: { at: A, radius: 4 }
    second: { at: B, radius: 4 }
    third: { when: stages == "three", at: C, radius: 4 }
    fixed: { at: F, radius: 4 }
  cables:
    sling: [A, H]
    lower: [K1, first, B]
    middle: { when: stages == "three", then: [K2, second, C] }
    fall: { when: stages == "three", then: [K3, third, fixed, E], else: [K2, second, fixed, E] }
  unknowns: [P]
  loads:
    - { at: H, weight: W }
    - { at: A, weight: w }
    - { at: B, weight: w }
    - { when: stages == "three", at: C, weight: w }
    - { at: E, magnitude: P, direction: -90 deg }
answers:
  T: { value: cables.lower.tension, unit: lb, label: Tension in the rope under $A$ }
  P: { value: P, unit: lb, label: Pull $P$ }
figure: { hide: [K1, K2, { when: stages == "three", then: K3 }] }
hints:
  - Work upwards, one pulley at a time. Each carries its own weight as well as the rope below it.
examples:
  # Under A, (400 + 20) / 2 = 210 lb. Under B, (210 + 20) / 2 = 115 lb. Under C, (115 + 20) / 2 = 67.5 lb.
  - { set: { stages: two, W: 400, w: 20 }, expect: { T: 210, P: 115 } }
  - { set: { stages: three, W: 400, w: 20 }, expect: { T: 210, P: 67.5 } }
