format: 1
title: Blade between two curves
topic: centroid
difficulty: 4
tags: [integration, si]
units: { length: mm }
parameters:
  b: { from: 120, to: 240, step: 10, unit: mm }
  h: { from: 80, to: 200, step: 10, unit: mm }
  n: { oneOf: [2, 3, 4] }
statement: >-
  The blank for a fan blade lies between the curves $y = h\sqrt{x/b}$ and $y = h\,(x/b)^{ {{n}} }$, which meet at the
  origin and at $x = b$ = {{b}}, $y = h$ = {{h}}. By integration, find its area and locate its centroid.
model:
  type: area
  parts:
    - { shape: region, x: [0, b], between: [h * (x / b)^n, h * sqrt(x / b)] }
answers:
  A: { value: area, unit: mm^2, label: 'Area, $A$' }
  xbar: { value: centroid.x, unit: mm, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: mm, label: '$\bar y$' }
hints:
  - A vertical strip runs from the lower curve to the upper one. Its centroid is at the mean of their two heights.
examples:
  # A = bh(2/3 − 1/4) = 5bh/12; Qy = b²h(2/5 − 1/5); Qx = bh²(1/2 − 1/7)/2. So x̄ = 12b/25 and ȳ = 3h/7.
  - set: { b: 200, h: 140, n: 3 }
    expect: { A: 11667, xbar: 96, ybar: 60 }
