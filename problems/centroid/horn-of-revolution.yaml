format: 1
title: Centroid of a solid of revolution, in symbols
topic: centroid
difficulty: 4
tags: [volumes, integration, symbolic, si]
units: { length: mm }
parameters:
  n: { oneOf: [1.5, 2, 3] }
  R: { from: 30, to: 60, step: 2, unit: mm }
  L: { from: 90, to: 160, step: 5, unit: mm }
statement: >-
  The tip of an ultrasonic horn is a solid of revolution about the $x$ axis. Its radius grows as $r = R\,(x/L)^{ {{n}} }$
  from a point at the origin to $R$ = {{R}} at $x = L$ = {{L}}. By integration, find formulas in $R$ and $L$ for its
  volume and for the position of its centroid.
model:
  type: solid
  parts:
    - { shape: revolution, x: [0, L], radius: R * (x / L)^n }
answers:
  V: { value: volume, kind: symbolic, variables: [R, L], label: 'Volume, $V$' }
  xbar: { value: centroid.x, kind: symbolic, variables: [R, L], label: '$\bar x$' }
hints:
  - Slice it into thin discs at right angles to the axis.
examples:
  # V = πR²L/(2n + 1), and ∫x dV = πR²L²/(2n + 2).
  - { set: { n: 2, R: 40, L: 120 }, expect: { V: pi * R^2 * L / 5, xbar: 5 * L / 6 } }
  - { set: { n: 1.5, R: 40, L: 120 }, expect: { V: pi * R^2 * L / 4, xbar: 4 * L / 5 } }
