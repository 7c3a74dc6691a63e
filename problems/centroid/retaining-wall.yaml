format: 1
title: Section of a retaining wall
topic: centroid
difficulty: 2
tags: [composite-areas, us]
units: { length: ft, force: lb }
parameters:
  b: { from: 9, to: 12, step: 0.5, unit: ft }
  t: { from: 1.5, to: 2.5, step: 0.5, unit: ft }
  a: { from: 1.5, to: 2.5, step: 0.5, unit: ft }
  c: { from: 3, to: 5, step: 1, unit: ft }
  h: { from: 9, to: 14, step: 1, unit: ft }
  gamma: { fixed: 150, unit: lb/ft^3 }
statement: >-
  A concrete retaining wall stands on a footing {{b}} wide and {{t}} thick. The stem is {{h}} high, and its back is
  vertical and flush with the left edge of the footing. It is {{a}} thick at the top, and {{c}} thicker at the bottom.
  Concrete weighs {{gamma}}. Find the weight of each foot of wall, and the distance $\bar x$ from the back of the wall to
  the line along which it acts.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, 0], width: b, height: t }
    - { shape: rectangle, corner: [0, t], width: a, height: h }
    - { shape: polygon, vertices: [[a, t], [a + c, t], [a, t + h]] }
answers:
  w: { value: gamma * area, unit: lb/ft, label: 'Weight per foot, $w$' }
  xbar: { value: centroid.x, unit: ft, label: '$\bar x$' }
hints:
  - The weight acts through the centroid of the section. Split the stem into a rectangle and a triangle.
examples:
  # Footing 20 ft² at x = 5, rectangle 24 ft² at 1, triangle 18 ft² at 3: A = 62 ft², ΣxA = 178 ft³.
  - set: { b: 10, t: 2, a: 2, c: 3, h: 12 }
    expect: { w: 9300, xbar: 2.871 }
