format: 1
title: Principal axes at the corner of a coped plate
topic: inertia
difficulty: 5
tags: [principal-axes, products, holes, us]
units: { length: in }
parameters:
  b: { from: 9, to: 14, step: 0.5, unit: in }
  h: { from: 5, to: 8, step: 0.5, unit: in }
  r: { from: 2.5, to: 4, step: 0.25, unit: in }
statement: >-
  A plate {{b}} by {{h}} has a quarter circle of radius {{r}} cut from its upper right corner. For axes through its lower
  left corner $O$, find the product of inertia, the least second moment about any axis in the plane, and the angle
  $\theta_P$ from the $x$ axis to the axis of the greatest, taking counter-clockwise as positive.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, 0], width: b, height: h }
    - { shape: sector, center: [b, h], radius: r, from: 180 deg, to: 270 deg, hole: true }
answers:
  Ixy: { value: Ixy, unit: in^4, label: '$I_{xy}$' }
  # A small difference of large terms, so rounding on the way costs more than usual.
  Imin: { value: Imin, unit: in^4, label: '$I_{\min}$', tolerance: { relative: 0.02 } }
  thetaP: { value: thetaP, kind: angle, unit: deg, period: 180 deg, label: '$\theta_P$' }
hints:
  - Move the quarter circle's moments from its corner to its own centroid, and only then to $O$.
  - Its product about its own centroid is not zero.
examples:
  # Measured inwards from its corner, the cut has A = 9π/4, Q = r³/3 = 9, I = 81π/16 and a product of r⁴/8.
  # Ix = 720 − (36A − 12Q + I) = 557.63; Iy = 2000 − (100A − 20Q + I) = 1457.2; Ixy = 900 − (60A − 16Q + 81/8).
  - set: { b: 10, h: 6, r: 3 }
    expect: { Ixy: 609.76, Imin: 249.72, thetaP: -63.208 }
