format: 1
title: Centroid beside a power curve, in symbols
topic: centroid
difficulty: 3
tags: [integration, symbolic, us]
units: { length: in }
parameters:
  side: { oneOf: [below, above] }
  n: { oneOf: [2, 3, 4] }
  b: { from: 4, to: 9, step: 0.5, unit: in }
  h: { from: 3, to: 8, step: 0.5, unit: in }
statement: >-
  The curve $y = h\,(x/b)^{ {{n}} }$ divides a rectangular blank of width $b$ = {{b}} and height $h$ = {{h}}. By
  integration, find formulas in $b$ and $h$ for the area and the centroid of the piece {{side}} the curve.
model:
  type: area
  parts:
    - { when: side == "below", shape: region, x: [0, b], between: [0, h * (x / b)^n] }
    - { when: side == "above", shape: region, x: [0, b], between: [h * (x / b)^n, h] }
answers:
  A: { value: area, kind: symbolic, variables: [b, h], label: 'Area, $A$' }
  xbar: { value: centroid.x, kind: symbolic, variables: [b, h], label: '$\bar x$' }
  ybar: { value: centroid.y, kind: symbolic, variables: [b, h], label: '$\bar y$' }
hints:
  - Keep $b$ and $h$ as letters throughout. Each answer is a simple fraction times $b$, $h$ or both.
examples:
  # Below y = h(x/b)³: A = bh/4, ∫x dA = b²h/5, ∫(y/2) dA = bh²/14.
  - set: { side: below, n: 3, b: 6, h: 4 }
    expect: { A: b * h / 4, xbar: 4 * b / 5, ybar: 2 * h / 7 }
  # Above y = h(x/b)²: A = 2bh/3, Qy = b²h(1/2 − 1/4), Qx = bh²(1/2 − 1/10).
  - set: { side: above, n: 2, b: 6, h: 4 }
    expect: { A: 2 * b * h / 3, xbar: 3 * b / 8, ybar: 3 * h / 5 }
