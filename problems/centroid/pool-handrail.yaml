format: 1
title: Pool handrail
topic: centroid
difficulty: 2
tags: [wires, si]
units: { length: mm }
parameters:
  h: { from: 1100, to: 1600, step: 50, unit: mm }
  a: { from: 400, to: 750, step: 50, unit: mm }
  r: { from: 200, to: 350, step: 25, unit: mm }
statement: >-
  A handrail is bent from one uniform tube. A straight leg {{h}} long rises from the origin, turns through a semicircle
  of radius {{r}}, and comes down in a second leg {{a}} long. Treating the tube as a line, find its length and locate its
  centroid.
model:
  type: line
  parts:
    - { shape: segment, from: [0, 0], to: [0, h] }
    - { shape: arc, center: [r, h], radius: r, from: 0, to: 180 deg }
    - { shape: segment, from: [2 * r, h], to: [2 * r, h - a] }
answers:
  L: { value: length, unit: mm, label: 'Length, $L$' }
  xbar: { value: centroid.x, unit: mm, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: mm, label: '$\bar y$' }
hints:
  - Weight each piece by its length.
  - The centroid of a semicircular arc is $2r/\pi$ from its centre, which is not where that of a half disc lies.
examples:
  # 1200 mm at (0, 600), 250π mm at (250, 1200 + 500/π) and 500 mm at (500, 950): ΣxL = 4.4635e5, ΣyL = 2.2625e6.
  - set: { h: 1200, a: 500, r: 250 }
    expect: { L: 2485.4, xbar: 179.59, ybar: 910.31 }
