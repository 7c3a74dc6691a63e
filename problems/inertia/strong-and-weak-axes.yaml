format: 1
title: Strong and weak axes of a section
topic: inertia
difficulty: 3
tags: [built-up-sections, parallel-axes, si]
units: { length: mm }
parameters:
  shape: { oneOf: [I, C, box], shownAs: { I: An I-section, C: A channel, box: A box section } }
  b: { from: 100, to: 160, step: 10, unit: mm }
  h: { from: 200, to: 300, step: 20, unit: mm }
  tf: { oneOf: [16, 20, 24], unit: mm }
  tw: { oneOf: [10, 12, 14], unit: mm }
statement: >-
  {{shape}} is {{b}} wide and {{h}} deep overall. Its horizontal plates are {{tf}} thick, and each vertical plate is {{tw}}
  thick. Find its second moments of area about the horizontal and the vertical axis through its centroid.
model: { preset: '{{shape}}', width: b, height: h, flange: tf, web: tw }
answers:
  Ix: { value: centroidal.Ix, unit: mm^4, label: 'About the horizontal axis, $\bar I_x$' }
  Iy: { value: centroidal.Iy, unit: mm^4, label: 'About the vertical axis, $\bar I_y$' }
hints:
  - Use symmetry to place the centroid where you can, and a table of parts where you cannot.
examples:
  # Ix = (100 × 200³ − 90 × 160³)/12; Iy = (40 × 100³ + 160 × 10³)/12.
  - { set: { shape: I, b: 100, h: 200, tf: 20, tw: 10 }, expect: { Ix: 3.5947e7, Iy: 3.3467e6 } }
  # The same Ix. About the back, I = (40 × 100³ + 160 × 10³)/3, less Q²/A = 208 000²/5600.
  - { set: { shape: C, b: 100, h: 200, tf: 20, tw: 10 }, expect: { Ix: 3.5947e7, Iy: 5.661e6 } }
  # Ix = (100 × 200³ − 80 × 160³)/12; Iy = (200 × 100³ − 160 × 80³)/12.
  - { set: { shape: box, b: 100, h: 200, tf: 20, tw: 10 }, expect: { Ix: 3.936e7, Iy: 9.84e6 } }
