format: 1
title: Triangular stiffener about three axes
topic: inertia
difficulty: 2
tags: [parallel-axes, us]
units: { length: in }
parameters:
  b: { from: 4, to: 9, step: 0.5, unit: in }
  h: { from: 5, to: 10, step: 0.5, unit: in }
  d: { from: 1.5, to: 4, step: 0.5, unit: in }
statement: >-
  A stiffener is a right triangle with a base of {{b}} and a height of {{h}}. Its base is parallel to the $x$ axis and
  {{d}} above it, and its upright side lies on the $y$ axis. Find its second moments of area about the horizontal axis
  through its centroid, about the $x$ axis and about the $y$ axis.
model:
  type: area
  parts:
    - { shape: polygon, vertices: [[0, d], [b, d], [0, d + h]] }
answers:
  Ixc: { value: centroidal.Ix, unit: in^4, label: '$\bar I_x$' }
  Ix: { value: Ix, unit: in^4, label: '$I_x$' }
  Iy: { value: Iy, unit: in^4, label: '$I_y$' }
hints:
  - The parallel-axis theorem starts only from an axis through the centroid, never from the base.
examples:
  # bh³/36 = 121.5; 121.5 + 27 × (2 + 3)² = 796.5; hb³/12 = 162.
  - set: { b: 6, h: 9, d: 2 }
    expect: { Ixc: 121.5, Ix: 796.5, Iy: 162 }
