format: 1
title: Product of inertia of an unsymmetrical section
topic: inertia
difficulty: 3
tags: [products, built-up-sections, si]
units: { length: mm }
parameters:
  shape: { oneOf: [L, Z], shownAs: { L: an angle, Z: a zed } }
  hand: { oneOf: [right, left] }
  b: { from: 60, to: 100, step: 5, unit: mm }
  h: { from: 120, to: 180, step: 10, unit: mm }
  t: { oneOf: [10, 12, 15], unit: mm }
statement: >-
  A purlin has {{shape}} section {{h}} high, set as shown. A flange is {{b}} wide, counting the web, and the thickness is
  {{t}} throughout. Find the product of inertia about axes through the centroid that are parallel to $x$ and $y$.
model:
  preset: '{{shape}}'
  width: b
  height: h
  thickness: t
  mirrored: { when: hand == "left", then: true, else: false }
answers:
  Ixy: { value: centroidal.Ixy, unit: mm^4, label: 'Product of inertia, $\bar I_{xy}$' }
hints:
  - A rectangle has no product about its own centre, so only the parallel-axis terms remain.
  - Keep the signs of both offsets. They decide the sign of the answer.
examples:
  # Two parts give A₁A₂ Δx Δy / (A₁ + A₂): legs of 1500 and 700 mm², with Δx = 40 and Δy = −70.
  - { set: { shape: L, hand: right, b: 80, h: 150, t: 10 }, expect: { Ixy: -1.3364e6 } }
  # Each flange has 800 mm² at (∓35, ±70) from the centre.
  - { set: { shape: Z, hand: left, b: 80, h: 150, t: 10 }, expect: { Ixy: -3.92e6 } }
