format: 1
title: Water section of a parabolic channel
topic: inertia
difficulty: 3
tags: [integration, radii-of-gyration, si]
parameters:
  a: { from: 1, to: 3, step: 0.1, unit: m }
  h: { from: 0.8, to: 2, step: 0.05, unit: m }
statement: >-
  The bed of an irrigation channel is the parabola $y = h\,x^2/a^2$. The water in it is $h$ = {{h}} deep, and reaches
  $a$ = {{a}} to each side of the $y$ axis. By integration, find the second moments of the water's cross-section about the
  $x$ and $y$ axes, and its radius of gyration about the $y$ axis.
model:
  type: area
  parts:
    - { shape: region, x: [-a, a], between: [h * x^2 / a^2, h] }
answers:
  Ix: { value: Ix, unit: m^4, label: '$I_x$' }
  Iy: { value: Iy, unit: m^4, label: '$I_y$' }
  ky: { value: ky, unit: m, label: '$k_y$' }
hints:
  - All of a vertical strip is the same distance from the $y$ axis, but not from the $x$ axis.
examples:
  # A = 4ah/3; Ix = ∫(h³ − y³)/3 dx = 4ah³/7; Iy = 2a³h(1/3 − 1/5) = 4a³h/15; ky = a/√5.
  - set: { a: 2, h: 1.5 }
    expect: { Ix: 3.8571, Iy: 3.2, ky: 0.89443 }
