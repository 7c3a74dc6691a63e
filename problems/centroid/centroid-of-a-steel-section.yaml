format: 1
title: Centroid of a steel section
topic: centroid
difficulty: 2
tags: [composite-areas, sections, si]
units: { length: mm }
parameters:
  shape: { oneOf: [T, L, C], shownAs: { T: tee, L: unequal angle, C: channel } }
  b: { from: 70, to: 120, step: 5, unit: mm }
  h: { from: 130, to: 200, step: 10, unit: mm }
  t: { oneOf: [12, 14, 16, 18, 20], unit: mm }
statement: >-
  A steel {{shape}} is {{b}} wide and {{h}} high overall, and every part of it is {{t}} thick. Ignoring the fillets, find
  the area of the section and locate its centroid from the axes shown.
model: { preset: '{{shape}}', width: b, height: h, thickness: t }
answers:
  A: { value: area, unit: mm^2, label: 'Area, $A$' }
  xbar: { when: shape != "T", value: centroid.x, unit: mm, label: '$\bar x$' }
  ybar: { when: shape != "C", value: centroid.y, unit: mm, label: '$\bar y$' }
hints:
  - Cut the section into rectangles, and take care to count each corner only once.
examples:
  # Flange 2000 mm² at y = 140, stem 2600 mm² at y = 65.
  - { set: { shape: T, b: 100, h: 150, t: 20 }, expect: { A: 4600, ybar: 97.609 } }
  # Upright leg 3000 mm² at (10, 75), the rest 1600 mm² at (60, 10).
  - { set: { shape: L, b: 100, h: 150, t: 20 }, expect: { A: 4600, xbar: 27.391, ybar: 52.391 } }
  # Flanges 4000 mm² at x = 50, web 2200 mm² at x = 10.
  - { set: { shape: C, b: 100, h: 150, t: 20 }, expect: { A: 6200, xbar: 35.806 } }
