format: 1
title: Mohr's circle for an extrusion
topic: inertia
difficulty: 3
tags: [mohrs-circle, principal-axes, us]
units: { length: in }
parameters:
  I1: { from: 8, to: 14, step: 0.5, unit: in^4 }
  I2: { from: 18, to: 30, step: 1, unit: in^4 }
  P: { oneOf: [-7, -6, -5, -4, -3, 3, 4, 5, 6, 7], unit: in^4 }
statement: >-
  A catalogue gives the section of an aluminium extrusion $I_x$ = {{I1}}, $I_y$ = {{I2}} and $I_{xy}$ = {{P}}, about axes
  through its centroid. Use Mohr's circle to find its principal second moments, and the angle $\theta_P$ from the $x$ axis
  to the axis of the greater one, taking counter-clockwise as positive.
model:
  type: area
  parts:
    - { shape: given, Ix: I1, Iy: I2, Ixy: P }
answers:
  R: { value: mohr.radius, unit: in^4, label: 'Radius of the circle, $R$' }
  Imax: { value: Imax, unit: in^4, label: '$I_{\max}$' }
  Imin: { value: Imin, unit: in^4, label: '$I_{\min}$' }
  thetaP: { value: thetaP, kind: angle, unit: deg, period: 180 deg, label: '$\theta_P$' }
hints:
  - Here $I_y$ is the larger, so the axis of the greatest moment is nearer to $y$ than to $x$.
examples:
  # Centre 16 and R = √(4² + 3²). From X at (12, 3), Imax is 180° − atan(3/4) clockwise; θ is half of that.
  - set: { I1: 12, I2: 20, P: 3 }
    expect: { R: 5, Imax: 21, Imin: 11, thetaP: -71.565 }
