format: 1
title: Locating pin with a shaped nose
topic: centroid
difficulty: 3
tags: [volumes, si]
units: { length: mm }
parameters:
  nose: { oneOf: [conical, hemispherical] }
  R: { from: 18, to: 26, step: 2, unit: mm }
  r: { from: 10, to: 14, step: 1, unit: mm }
  t: { from: 8, to: 14, step: 2, unit: mm }
  L: { from: 25, to: 45, step: 5, unit: mm }
  c: { from: 24, to: 36, step: 4, unit: mm }
statement: >-
  A locating pin is turned from one piece of steel. Its head has a radius of {{R}} and is {{t}} thick. Its shank has a
  radius of {{r}} and is {{L}} long, and ends in the {{nose}} nose shown. Find the volume of the pin, and the distance from
  the outer face of the head to its centroid.
model:
  type: solid
  parts:
    - { shape: cylinder, from: [0, 0, 0], to: [t, 0, 0], radius: R }
    - { shape: cylinder, from: [t, 0, 0], to: [t + L, 0, 0], radius: r }
    - { when: nose == "conical", shape: cone, base: [t + L, 0, 0], apex: [t + L + c, 0, 0], radius: r }
    - { when: nose == "hemispherical", shape: hemisphere, center: [t + L, 0, 0], radius: r, direction: [1, 0, 0] }
answers:
  V: { value: volume, unit: mm^3, label: 'Volume, $V$' }
  xbar: { value: centroid.x, unit: mm, label: '$\bar x$' }
hints:
  - Weight each part by its volume. A solid's centroid is not where that of its outline is.
examples:
  # Head 4000π at x = 5, shank 5760π at 30, cone 1152π at 50 + 24/4.
  - set: { nose: conical, R: 20, r: 12, t: 10, L: 40, c: 24 }
    expect: { V: 34281, xbar: 23.581 }
  # The same head and shank, and a hemisphere of 1152π at 50 + 3 × 12/8.
  - set: { nose: hemispherical, R: 20, r: 12, t: 10, L: 40, c: 24 }
    expect: { V: 34281, xbar: 23.422 }
