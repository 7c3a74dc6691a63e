format: 1
title: Sign that hangs from one corner
topic: centroid
difficulty: 4
tags: [composite-areas, holes, si]
units: { length: mm }
parameters:
  b: { from: 600, to: 900, step: 50, unit: mm }
  h: { from: 400, to: 520, step: 20, unit: mm }
  c: { from: 240, to: 360, step: 30, unit: mm }
  r: { from: 110, to: 150, step: 10, unit: mm }
statement: >-
  An arrow sign of uniform sheet is a rectangle {{b}} by {{h}}, with a symmetrical point {{c}} long. A hole of radius
  {{r}} is centred at mid-height, 200 mm from the left edge. All of its fixings fail but the one at the upper left corner,
  which is the origin. Find $\bar x$ for the sign as drawn, and the angle $\theta$ through which it has turned when it
  hangs at rest.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, -h], width: b, height: h }
    - { shape: polygon, vertices: [[b, 0], [b, -h], [b + c, -h / 2]] }
    - { shape: circle, center: [200, -h / 2], radius: r, hole: true }
answers:
  xbar: { value: centroid.x, unit: mm, label: '$\bar x$' }
  theta: { value: atan(centroid.x / (h / 2)), kind: angle, unit: deg, label: 'Angle turned clockwise, $\theta$' }
hints:
  - At rest, the centroid is directly below the fixing.
solution: >-
  The sign turns until its centroid is directly below the fixing. By symmetry the centroid is $h/2$ below the top edge, so
  $\tan\theta = \bar x / (h/2)$.
examples:
  # 320 000 mm² at x = 400, 60 000 mm² at 900 and −14 400π mm² at 200; tan θ = x̄ / 200.
  - set: { b: 800, h: 400, c: 300, r: 120 }
    expect: { xbar: 516.64, theta: 68.838 }
