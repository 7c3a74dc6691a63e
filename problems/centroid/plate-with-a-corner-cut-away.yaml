format: 1
title: Plate with a corner cut away
topic: centroid
difficulty: 3
tags: [composite-areas, holes, si]
units: { length: mm }
parameters:
  cut:
    oneOf: [square, round, bevel]
    shownAs: { square: a square of side, round: a quarter circle of radius, bevel: a right triangle with two sides of }
  b: { from: 240, to: 320, step: 10, unit: mm }
  h: { from: 180, to: 220, step: 10, unit: mm }
  c: { from: 110, to: 150, step: 10, unit: mm }
statement: >-
  A base plate measures {{b}} by {{h}}. To clear a column, {{cut}} {{c}} is cut from its upper right corner. Locate the
  centroid of what is left, from the lower left corner.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, 0], width: b, height: h }
    - { when: cut == "square", shape: rectangle, corner: [b - c, h - c], width: c, height: c, hole: true }
    - { when: cut == "round", shape: sector, center: [b, h], radius: c, from: 180 deg, to: 270 deg, hole: true }
    - { when: cut == "bevel", shape: polygon, vertices: [[b - c, h], [b, h], [b, h - c]], hole: true }
answers:
  xbar: { value: centroid.x, unit: mm, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: mm, label: '$\bar y$' }
hints:
  - Start from the whole rectangle, and subtract the piece that is cut away.
  - Locate that piece's centroid from the corner of the plate first, then from the origin.
examples:
  # 60 000 mm² at (150, 100), less A at (300 − e, 200 − e).
  # Square: A = 14 400, e = 60. Quarter circle: A = 3600π, e = 160/π. Triangle: A = 7200, e = 40.
  - { set: { cut: square, b: 300, h: 200, c: 120 }, expect: { xbar: 121.58, ybar: 87.368 } }
  - { set: { cut: round, b: 300, h: 200, c: 120 }, expect: { xbar: 126.99, ybar: 88.602 } }
  - { set: { cut: bevel, b: 300, h: 200, c: 120 }, expect: { xbar: 135, ybar: 91.818 } }
