format: 1
title: Second moments under a power curve, in symbols
topic: inertia
difficulty: 3
tags: [integration, products, symbolic, si]
units: { length: mm }
parameters:
  n: { oneOf: [0.5, 2, 3] }
  b: { from: 60, to: 140, step: 5, unit: mm }
  h: { from: 50, to: 120, step: 5, unit: mm }
statement: >-
  A fillet lies between the $x$ axis and the curve $y = h\,(x/b)^{ {{n}} }$, from the origin to $x = b$. Here $b$ = {{b}}
  and $h$ = {{h}}. By integration, find formulas in $b$ and $h$ for its second moments and its product of inertia about
  the axes shown.
model:
  type: area
  parts:
    - { shape: region, x: [0, b], between: [0, h * (x / b)^n] }
answers:
  Ix: { value: Ix, kind: symbolic, variables: [b, h], label: '$I_x$' }
  Iy: { value: Iy, kind: symbolic, variables: [b, h], label: '$I_y$' }
  Ixy: { value: Ixy, kind: symbolic, variables: [b, h], label: '$I_{xy}$' }
hints:
  - A vertical strip is a thin rectangle that stands on the $x$ axis. Use what you know of a rectangle about its base.
examples:
  # Ix = ∫y³/3 dx = bh³/(9n + 3); Iy = ∫x²y dx = b³h/(n + 3); Ixy = ∫xy²/2 dx = b²h²/(4n + 4).
  - { set: { n: 3, b: 100, h: 80 }, expect: { Ix: b * h^3 / 30, Iy: b^3 * h / 6, Ixy: b^2 * h^2 / 16 } }
  - { set: { n: 0.5, b: 100, h: 80 }, expect: { Ix: 2 * b * h^3 / 15, Iy: 2 * b^3 * h / 7, Ixy: b^2 * h^2 / 6 } }
