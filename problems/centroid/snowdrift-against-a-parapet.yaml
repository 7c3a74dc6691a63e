format: 1
title: Snowdrift against a parapet
topic: centroid
difficulty: 5
tags: [integration, us]
units: { length: ft }
parameters:
  h: { from: 3, to: 6, step: 0.25, unit: ft }
  a: { from: 4, to: 8, step: 0.5, unit: ft }
  b: { from: 10, to: 16, step: 1, unit: ft }
statement: >-
  Snow has drifted against a parapet at $x = 0$. Its depth is $y = h\,e^{-x/a}$, with $h$ = {{h}} and $a$ = {{a}}, as far
  as the edge of the roof at $x$ = {{b}}. Find the area of the drift's cross-section, and locate its centroid.
model:
  type: area
  parts:
    - { shape: region, x: [0, b], between: [0, h * exp(-x / a)] }
answers:
  A: { value: area, unit: ft^2, label: 'Area, $A$' }
  xbar: { value: centroid.x, unit: ft, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: ft, label: '$\bar y$' }
hints:
  - Use vertical strips. The integral for $\bar x$ is done by parts.
solution: >-
  The integrals below can also be done exactly. With $b$ for the width of the roof and $q = e^{-b/a}$, they are
  $A = ha\,(1 - q)$, $Q_y = ha\,[a - (a + b)\,q]$ by parts, and $Q_x = h^2 a\,(1 - q^2)/4$.
examples:
  # With q = exp(−b/a) = exp(−2): A = ha(1 − q), Qy = ha²(1 − 3q), Qx = h²a(1 − q²)/4.
  - set: { h: 4, a: 6, b: 12 }
    expect: { A: 20.752, xbar: 4.1218, ybar: 1.1353 }
