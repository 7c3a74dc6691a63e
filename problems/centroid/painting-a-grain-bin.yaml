format: 1
title: Painting a hopper bin
topic: centroid
difficulty: 3
tags: [pappus, wires, us]
units: { length: ft }
parameters:
  R: { from: 6, to: 10, step: 0.5, unit: ft }
  c: { from: 6, to: 10, step: 1, unit: ft }
  h: { from: 10, to: 22, step: 1, unit: ft }
statement: >-
  The outside of a grain bin is made by turning the outline shown about the $y$ axis. The bin has a conical bottom {{c}}
  deep, a cylindrical wall {{h}} high of radius {{R}}, and a hemispherical roof. Find the distance from the axis to the
  centroid of the outline, and the area that has to be painted.
model:
  type: line
  parts:
    - { shape: segment, from: [0, 0], to: [R, c] }
    - { shape: segment, from: [R, c], to: [R, c + h] }
    - { shape: arc, center: [0, c + h], radius: R, from: 0, to: 90 deg }
answers:
  xbar: { value: centroid.x, unit: ft, label: '$\bar x$' }
  A: { value: revolved.y, unit: ft^2, label: 'Area to paint, $A$' }
hints:
  - By the theorem of Pappus, the surface is the length of the outline times the distance that its centroid travels.
examples:
  # 10 ft at x = 4, 20 ft at 8 and 4π ft at 16/π: ΣxL = 264 ft². Cone 80π + wall 320π + dome 128π = 528π.
  - set: { R: 8, c: 6, h: 20 }
    expect: { xbar: 6.2021, A: 1658.8 }
