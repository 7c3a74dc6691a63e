format: 1
title: Pipe run in three dimensions
topic: centroid
difficulty: 4
tags: [wires, three-dimensions, us]
units: { length: in }
parameters:
  a: { from: 20, to: 36, step: 2, unit: in }
  b: { from: 14, to: 26, step: 2, unit: in }
  r: { from: 10, to: 18, step: 1, unit: in }
statement: >-
  A length of thin pipe is to be lifted in one piece. It runs {{a}} along the $z$ axis to the origin, then {{b}} along the
  $x$ axis, and then bends upwards through a quarter circle of radius {{r}} in the $xy$ plane. Locate its centroid.
model:
  type: line
  parts:
    - { shape: segment, from: [0, 0, a], to: [0, 0, 0] }
    - { shape: segment, from: [0, 0, 0], to: [b, 0, 0] }
    - { shape: arc, center: [b, r, 0], radius: r, from: 270 deg, to: 360 deg }
figure: { up: y }
answers:
  xbar: { value: centroid.x, unit: in, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: in, label: '$\bar y$' }
  zbar: { value: centroid.z, unit: in, label: '$\bar z$' }
hints:
  - The centroid of a quarter-circular arc is $2r/\pi$ from each of the two radii that bound it.
examples:
  # 30 at (0, 0, 15), 20 at (10, 0, 0) and 5π at (20 + 20/π, 10 − 20/π, 0).
  - set: { a: 30, b: 20, r: 10 }
    expect: { xbar: 9.3468, ybar: 0.86869, zbar: 6.8485 }
