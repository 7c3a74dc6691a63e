format: 1
title: Product of inertia of a curved vane
topic: inertia
difficulty: 4
tags: [integration, products, parallel-axes, us]
units: { length: in }
parameters:
  b: { from: 4, to: 10, step: 0.25, unit: in }
  h: { from: 3, to: 8, step: 0.25, unit: in }
statement: >-
  The section of a guide vane lies between the line $y = h\,x/b$ and the cubic $y = h\,(x/b)^3$, with $b$ = {{b}} and
  $h$ = {{h}}. Find its product of inertia about the $x$ and $y$ axes, and about parallel axes through its centroid.
model:
  type: area
  parts:
    - { shape: region, x: [0, b], between: [h * (x / b)^3, h * x / b] }
answers:
  Ixy: { value: Ixy, unit: in^4, label: 'About the origin, $I_{xy}$' }
  # A small difference of large terms, so rounding on the way costs more than usual.
  Ixyc: { value: centroidal.Ixy, unit: in^4, label: 'About the centroid, $\bar I_{xy}$', tolerance: { relative: 0.02 } }
hints:
  - A thin strip has no product about its own centre, so it adds its area times the two coordinates of that centre.
  - Going to the centroid, the parallel-axis term is subtracted. Keep plenty of figures.
examples:
  # A = bh/4, x̄ = 8b/15, ȳ = 8h/21. Ixy = b²h²(1/4 − 1/8)/2 = b²h²/16, and A x̄ ȳ = 16b²h²/315.
  - set: { b: 6, h: 4 }
    expect: { Ixy: 36, Ixyc: 6.7429 }
