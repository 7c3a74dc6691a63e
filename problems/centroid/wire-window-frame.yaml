format: 1
title: Frame of a window
topic: centroid
difficulty: 3
tags: [wires, si]
units: { length: mm }
parameters:
  top: { oneOf: [round, pointed, sloping], shownAs: { round: a semicircular, pointed: a pointed, sloping: a sloping } }
  b: { from: 600, to: 1000, step: 50, unit: mm }
  h: { from: 700, to: 1200, step: 50, unit: mm }
  c: { from: 300, to: 500, step: 50, unit: mm }
statement: >-
  A window frame with {{top}} top is welded from one size of thin bar, and has no glass in it yet. Its sill is {{b}} long,
  and its left side is straight for {{h}}. Find the length of bar in the frame, and the height of its centroid above the
  sill.
model:
  type: line
  parts:
    - { shape: segment, from: [0, 0], to: [b, 0] }
    - { shape: segment, from: [0, 0], to: [0, h] }
    - { shape: segment, from: [b, 0], to: [b, { when: top == "sloping", then: h + c, else: h }] }
    - { when: top == "round", shape: arc, center: [b / 2, h], radius: b / 2, from: 0, to: 180 deg }
    - { when: top == "pointed", shape: segment, from: [0, h], to: [b / 2, h + c] }
    - { when: top == "pointed", shape: segment, from: [b / 2, h + c], to: [b, h] }
    - { when: top == "sloping", shape: segment, from: [0, h], to: [b, h + c] }
answers:
  L: { value: length, unit: mm, label: 'Length of bar, $L$' }
  ybar: { value: centroid.y, unit: mm, label: 'Height of the centroid, $\bar y$' }
hints:
  - This is the centroid of the bars, not of the area that they enclose. The sill adds length but no moment.
examples:
  # Sill 800 at y = 0, sides 2000 at 500, arc 400π at 1000 + 800/π.
  - { set: { top: round, b: 800, h: 1000, c: 300 }, expect: { L: 4056.6, ybar: 635.17 } }
  # The same sill and sides, and two rafters of 500 at y = 1150.
  - { set: { top: pointed, b: 800, h: 1000, c: 300 }, expect: { L: 3800, ybar: 565.79 } }
  # Sill 800 at 0, sides 1000 at 500 and 1300 at 650, top √730 000 at 1150.
  - { set: { top: sloping, b: 800, h: 1000, c: 300 }, expect: { L: 3954.4, ybar: 588.6 } }
