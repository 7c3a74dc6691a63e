format: 1
title: First moment of a rudder about a raked stock
topic: centroid
difficulty: 4
tags: [first-moments, composite-areas, si]
units: { length: mm }
parameters:
  b: { from: 300, to: 450, step: 25, unit: mm }
  c: { from: 150, to: 300, step: 30, unit: mm }
  h: { from: 600, to: 900, step: 50, unit: mm }
  alpha: { from: 10, to: 25, step: 5, unit: deg }
statement: >-
  A rudder blade is {{h}} high and {{b}} wide at the top, and {{c}} wider at the bottom. It turns about the $v$ axis, which
  passes through its lower left corner and leans {{alpha}} from the vertical, away from the blade. Under a uniform
  pressure, the torque needed to hold it is proportional to its first moment about that axis. Locate the centroid, and
  find that first moment, $Q_v = \int u\,dA$.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, 0], width: b, height: h }
    - { shape: polygon, vertices: [[b, 0], [b + c, 0], [b, h]] }
  axes:
    stock: { origin: [0, 0], angle: alpha }
figure:
  axes: { stock: [u, v] }
answers:
  xbar: { value: centroid.x, unit: mm, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: mm, label: '$\bar y$' }
  Qv: { value: axes.stock.Qy, unit: mm^3, label: 'First moment, $Q_v$' }
hints:
  - About any axis, the first moment is the area times the perpendicular distance from the axis to the centroid.
examples:
  # 240 000 mm² at (200, 300) and 90 000 mm² at (500, 200). Qv = ΣxA cos 20° + ΣyA sin 20°.
  - set: { b: 400, c: 300, h: 600, alpha: 20 }
    expect: { xbar: 281.82, ybar: 272.73, Qv: 1.1817e8 }
