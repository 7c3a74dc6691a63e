format: 1
title: Lifting lug
topic: centroid
difficulty: 3
tags: [composite-areas, holes, us]
units: { length: in }
parameters:
  R: { from: 2.5, to: 4, step: 0.25, unit: in }
  r: { from: 1.25, to: 1.75, step: 0.25, unit: in }
  h: { from: 4, to: 7, step: 0.5, unit: in }
  c: { from: 3, to: 6, step: 0.5, unit: in }
statement: >-
  A lifting lug is cut from plate. Its top is a semicircle of radius {{R}}, centred on the $y$ axis {{h}} above the base,
  and a shackle hole of radius {{r}} has the same centre. A triangular heel extends the base by {{c}} on the right. Locate
  the centroid of the lug.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [-R, 0], width: 2 * R, height: h }
    - { shape: sector, center: [0, h], radius: R, from: 0, to: 180 deg }
    - { shape: polygon, vertices: [[R, 0], [R + c, 0], [R, h]] }
    - { shape: circle, center: [0, h], radius: r, hole: true }
answers:
  xbar: { value: centroid.x, unit: in, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: in, label: '$\bar y$' }
hints:
  - Use a rectangle, a semicircle and a triangle, less a circle. The hole need not lie inside any one of them.
  - The centroid of a semicircle is $4R/3\pi$ from its straight edge.
examples:
  # 36 at (0, 3), 4.5π at (0, 6 + 4/π), 9 at (4, 2) and −2.25π at (0, 6): A = 52.069, ΣxA = 36, ΣyA = 186.41.
  - set: { R: 3, r: 1.5, h: 6, c: 3 }
    expect: { xbar: 0.6914, ybar: 3.5801 }
