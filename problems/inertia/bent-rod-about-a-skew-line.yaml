format: 1
title: Bent rod about the line through its ends
topic: inertia
difficulty: 5
tags: [mass-moments, any-line, products, rods, si]
parameters:
  a: { from: 0.3, to: 0.6, step: 0.05, unit: m }
  b: { from: 0.2, to: 0.45, step: 0.05, unit: m }
  c: { from: 0.25, to: 0.5, step: 0.05, unit: m }
  q: { from: 1.5, to: 3, step: 0.5, unit: kg/m }
statement: >-
  A stirrer is bent from slender rod with a mass of {{q}}. From the origin it runs {{a}} along $x$, then {{b}} parallel to
  $y$, and then {{c}} parallel to $z$. It spins about the straight line through its two ends. Find its product of inertia
  $I_{xy} = \int xy\,dm$, and its mass moment of inertia about that line.
model:
  type: solid
  density: q
  parts:
    - { shape: rod, from: [0, 0, 0], to: [a, 0, 0] }
    - { shape: rod, from: [a, 0, 0], to: [a, b, 0] }
    - { shape: rod, from: [a, b, 0], to: [a, b, c] }
  axes:
    spin: { origin: [0, 0, 0], direction: [a, b, c] }
answers:
  Ixy: { value: Ixy, unit: kg*m^2, label: 'Product of inertia, $I_{xy}$' }
  I: { value: axes.spin.I, unit: kg*m^2, label: 'About the line through the ends, $I$', points: 2 }
hints:
  - Find all three moments and all three products at the origin, then combine them with the line's direction cosines.
examples:
  # Ixy = 0.4 × 0.6 × 0.1 + 0.6 × 0.6 × 0.2. A straight piece whose ends lie at p and q from the line, as vectors,
  # has m(p² + p·q + q²)/3. At the two bends p² = 0.09551, q² = 0.073469 and p·q = 0.066122.
  - set: { a: 0.6, b: 0.2, c: 0.3, q: 2 }
    expect: { Ixy: 0.096, I: 0.084245 }
