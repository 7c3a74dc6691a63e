format: 1
title: Bored angle bracket
topic: centroid
difficulty: 4
tags: [volumes, holes, three-dimensions, si]
units: { length: mm }
parameters:
  a: { from: 120, to: 160, step: 10, unit: mm }
  h: { from: 70, to: 110, step: 10, unit: mm }
  w: { from: 80, to: 100, step: 10, unit: mm }
  t: { oneOf: [20, 25, 30], unit: mm }
  r: { from: 20, to: 28, step: 2, unit: mm }
statement: >-
  A cast bracket is {{w}} wide and {{t}} thick throughout. Its base is {{a}} long, and its upright stands {{h}} above the
  top of the base. A hole of radius {{r}} is bored through the base, at mid-width and 40 mm from its free end. Find the
  volume of the bracket, and the coordinates $\bar x$ and $\bar y$ of its centroid.
model:
  type: solid
  parts:
    - { shape: box, corner: [0, 0, 0], size: [a, t, w] }
    - { shape: box, corner: [0, t, 0], size: [t, h, w] }
    - { shape: cylinder, from: [a - 40, 0, w / 2], to: [a - 40, t, w / 2], radius: r, hole: true }
answers:
  V: { value: volume, unit: mm^3, label: 'Volume, $V$' }
  xbar: { value: centroid.x, unit: mm, label: '$\bar x$' }
  ybar: { value: centroid.y, unit: mm, label: '$\bar y$' }
hints:
  - Take two blocks, and a cylinder of negative volume.
examples:
  # Base 300 000 at (75, 10), upright 160 000 at (10, 60), hole −8000π at (110, 10).
  - set: { a: 150, h: 80, w: 100, t: 20, r: 20 }
    expect: { V: 4.3487e5, xbar: 49.062, ybar: 28.396 }
