format: 1
title: Rectangle with a round hole
topic: centroid
units: { length: mm }
parameters:
  b: { from: 200, to: 400, step: 10, unit: mm }
  h: { from: 120, to: 200, step: 10, unit: mm }
  r: { from: 30, to: 50, step: 5, unit: mm }
statement: A plate {{b}} wide and {{h}} tall has a hole of radius {{r}}, as shown. Find $\bar x$.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, 0], width: b, height: h }
    - { shape: circle, center: [h / 2, h / 2], radius: r, hole: true }
require: [b > 1.5 * h]
answers:
  xbar: { value: centroid.x, unit: mm }
