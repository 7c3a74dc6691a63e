format: 1
title: Stepped shim
topic: centroid
difficulty: 1
tags: [composite-areas, si]
units: { length: mm }
parameters:
  a: { from: 30, to: 60, step: 5, unit: mm }
  b: { from: 70, to: 120, step: 5, unit: mm }
  h: { from: 80, to: 120, step: 10, unit: mm }
  t: { from: 20, to: 45, step: 5, unit: mm }
statement: >-
  A shim is cut from sheet steel in the shape of a step. Its tall part is {{a}} wide and {{h}} high, and its low part is
  {{b}} wide and {{t}} high. Find its area, and locate its centroid from the lower left corner.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, 0], width: a, height: h }
    - { shape: rectangle, corner: [a, 0], width: b, height: t }
answers:
  A: { value: area, unit: mm^2, label: 'Area, $A$' }
  xbar: { value: centroid.x, unit: mm, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: mm, label: '$\bar y$' }
hints:
  - Split the shim into two rectangles that do not overlap.
  - Measure the centre of each rectangle from the origin, not from its own corner.
examples:
  # 4000 mm² at (20, 50) and 3000 mm² at (90, 15): x̄ = 350 000 / 7000, ȳ = 245 000 / 7000.
  - set: { a: 40, b: 100, h: 100, t: 30 }
    expect: { A: 7000, xbar: 50, ybar: 35 }
