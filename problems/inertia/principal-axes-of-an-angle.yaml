format: 1
title: Principal axes of an unequal angle
topic: inertia
difficulty: 5
tags: [principal-axes, mohrs-circle, products, si]
units: { length: mm }
parameters:
  heel: { oneOf: [left, right] }
  b: { from: 70, to: 110, step: 5, unit: mm }
  h: { from: 130, to: 200, step: 10, unit: mm }
  t: { oneOf: [10, 12, 15, 18], unit: mm }
statement: >-
  An angle has legs of {{h}} and {{b}}, both {{t}} thick, and stands with its heel on the {{heel}}. Find the principal
  second moments about its centroid, and the angle $\theta_P$ from the $x$ axis to the axis of the greater one, taking
  counter-clockwise as positive.
model:
  preset: L
  width: b
  height: h
  thickness: t
  mirrored: { when: heel == "right", then: true, else: false }
answers:
  Imax: { value: centroidal.Imax, unit: mm^4, label: '$\bar I_{\max}$' }
  # A small difference of large terms, so rounding on the way costs more than usual.
  Imin: { value: centroidal.Imin, unit: mm^4, label: '$\bar I_{\min}$', tolerance: { relative: 0.02 } }
  thetaP: { value: centroidal.thetaP, kind: angle, unit: deg, period: 180 deg, label: '$\theta_P$' }
hints:
  - Find the centroid, then $\bar I_x$, $\bar I_y$ and $\bar I_{xy}$, and then draw Mohr's circle.
examples:
  # Legs of 1500 and 700 mm², 40 across and 70 down from each other; their shifts add A₁A₂Δ²/(A₁ + A₂).
  # Ix = 5.157e6, Iy = 1.062e6, Ixy = -1.3364e6, so R = 2.445e6 and tan 2θ = 0.65268. Mirroring reverses θ.
  - { set: { heel: left, b: 80, h: 150, t: 10 }, expect: { Imax: 5.5545e6, Imin: 6.6445e5, thetaP: 16.566 } }
  - { set: { heel: right, b: 80, h: 150, t: 10 }, expect: { Imax: 5.5545e6, Imin: 6.6445e5, thetaP: -16.566 } }
