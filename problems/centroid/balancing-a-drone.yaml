format: 1
title: Balancing a survey drone
topic: centroid
difficulty: 2
tags: [particles, three-dimensions, us]
units: { length: in, mass: lbm }
parameters:
  m1: { from: 3, to: 5, step: 0.5, unit: lbm }
  m2: { from: 1.6, to: 2.6, step: 0.2, unit: lbm }
  m3: { from: 0.6, to: 1.2, step: 0.2, unit: lbm }
  a: { from: 6, to: 9, step: 1, unit: in }
  b: { from: 7, to: 10, step: 1, unit: in }
  c: { from: 4, to: 6, step: 1, unit: in }
statement: >-
  The airframe of a drone has a mass of {{m1}}, centred at the origin. A battery of mass {{m2}} is fixed {{a}} along the
  $x$ axis. A camera of mass {{m3}} is fixed {{b}} along the $z$ axis and {{c}} below it, in the direction of $-y$.
  Treating all three as particles, find the position of the drone's centre of mass $G$.
model:
  type: solid
  parts:
    - { shape: particle, at: [0, 0, 0], mass: m1 }
    - { shape: particle, at: [a, 0, 0], mass: m2 }
    - { shape: particle, at: [0, -c, b], mass: m3 }
figure: { up: y }
answers:
  G: { value: [centroid.x, centroid.y, centroid.z], unit: in, label: 'Position of $G$, $(\bar x, \bar y, \bar z)$' }
hints:
  - The airframe has no moment about the origin, but it still counts in the total mass.
examples:
  # Σm = 8; Σmx = 2 × 8, Σmy = 1 × (−4), Σmz = 1 × 10.
  - set: { m1: 5, m2: 2, m3: 1, a: 8, b: 10, c: 4 }
    expect: { G: [2, -0.5, 1.25] }
