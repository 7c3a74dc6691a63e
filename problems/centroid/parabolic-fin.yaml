format: 1
title: Parabolic fin
topic: centroid
difficulty: 3
tags: [integration, si]
units: { length: mm }
parameters:
  b: { from: 80, to: 180, step: 5, unit: mm }
  h: { from: 100, to: 240, step: 5, unit: mm }
statement: >-
  A surfboard fin is {{b}} long at its root and {{h}} tall. Its trailing edge is the $y$ axis, and its leading edge is the
  parabola $y = h\,(1 - x^2/b^2)$, with $b$ = {{b}} and $h$ = {{h}}. By integration, find its area and locate its centroid.
model:
  type: area
  parts:
    - { shape: region, x: [0, b], between: [0, h * (1 - x^2 / b^2)] }
answers:
  A: { value: area, unit: mm^2, label: 'Area, $A$' }
  xbar: { value: centroid.x, unit: mm, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: mm, label: '$\bar y$' }
hints:
  - Take a vertical strip of width $dx$. Its own centroid is halfway up it, not on the curve.
examples:
  # A = 2bh/3, ∫x dA = b²h/4 and ∫(y/2) dA = 4bh²/15, so x̄ = 3b/8 and ȳ = 2h/5.
  - set: { b: 120, h: 200 }
    expect: { A: 16000, xbar: 45, ybar: 80 }
