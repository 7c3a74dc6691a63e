format: 1
title: Gable wall with a door
topic: centroid
difficulty: 2
tags: [composite-areas, holes, us]
units: { length: ft }
parameters:
  b: { from: 20, to: 28, step: 2, unit: ft }
  h: { from: 10, to: 13, step: 1, unit: ft }
  r: { from: 5, to: 9, step: 1, unit: ft }
  a: { from: 2, to: 3, step: 0.5, unit: ft }
  w: { from: 6, to: 9, step: 1, unit: ft }
  d: { oneOf: [7, 8], unit: ft }
statement: >-
  A precast end wall is to be lifted flat by one hook at its centroid. It is {{b}} wide and {{h}} high at the eaves, and
  its ridge, at mid-width, is {{r}} higher. A doorway {{w}} wide and {{d}} high starts {{a}} from its left edge. Locate
  the centroid from the lower left corner.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, 0], width: b, height: h }
    - { shape: polygon, vertices: [[0, h], [b, h], [b / 2, h + r]] }
    - { shape: rectangle, corner: [a, 0], width: w, height: d, hole: true }
answers:
  xbar: { value: centroid.x, unit: ft, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: ft, label: '$\bar y$' }
hints:
  - Take a full rectangle and a triangle, and count the doorway as a negative area.
  - The centroid of a triangle is a third of its height above its base.
examples:
  # Wall 240 ft² at (12, 5), gable 72 ft² at (12, 12), door −56 ft² at (6, 3.5): A = 256, ΣxA = 3408, ΣyA = 1868.
  - set: { b: 24, h: 10, r: 6, a: 2, w: 8, d: 7 }
    expect: { xbar: 13.312, ybar: 7.2969 }
