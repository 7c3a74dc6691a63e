format: 1
title: Barrier arm with a counterweight
topic: inertia
difficulty: 2
tags: [mass-moments, rods, parallel-axes, si]
parameters:
  m: { from: 6, to: 12, step: 1, unit: kg }
  M: { from: 20, to: 40, step: 5, unit: kg }
  a: { from: 0.5, to: 0.9, step: 0.1, unit: m }
  b: { from: 2.5, to: 4, step: 0.25, unit: m }
statement: >-
  The arm of a car-park barrier is a uniform slender rod of mass {{m}}, pivoted at the origin. It reaches {{b}} to the
  right of the pivot and {{a}} to the left, where it ends in a small counterweight of mass {{M}}. Find the mass moment of
  inertia of arm and counterweight about the pivot axis $z$, and their radius of gyration about that axis.
model:
  type: solid
  parts:
    - { shape: rod, from: [-a, 0], to: [b, 0], mass: m }
    - { shape: particle, at: [-a, 0], mass: M }
figure:
  labels: [{ at: [0, 0], text: Pivot, dot: true }]
answers:
  Iz: { value: Iz, unit: kg*m^2, label: 'Moment of inertia, $I_z$' }
  kz: { value: kz, unit: m, label: 'Radius of gyration, $k_z$' }
hints:
  - The pivot is at neither the middle nor the end of the rod, so start from its middle and use the parallel-axis theorem.
  - Treat the counterweight as a particle.
examples:
  # Rod: 9 × 4²/12 + 9 × 1.5² = 32.25. Counterweight: 30 × 0.5² = 7.5. k² = 39.75 / 39.
  - set: { m: 9, M: 30, a: 0.5, b: 3.5 }
    expect: { Iz: 39.75, kz: 1.0096 }
