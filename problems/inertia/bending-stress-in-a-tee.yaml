format: 1
title: Bending stress in a tee
topic: inertia
difficulty: 4
tags: [bending, built-up-sections, si]
units: { length: mm }
parameters:
  flange: { oneOf: [top, bottom] }
  b: { from: 120, to: 200, step: 10, unit: mm }
  h: { from: 150, to: 220, step: 10, unit: mm }
  t: { oneOf: [16, 20, 24], unit: mm }
  M: { from: 6, to: 14, step: 1, unit: kN*m }
statement: >-
  A steel tee is {{b}} wide, {{h}} deep and {{t}} thick throughout, and is used with its flange at the {{flange}}. It
  carries a bending moment $M$ = {{M}} about the horizontal axis through its centroid. The greatest stress is
  $\sigma = Mc/\bar I_x$, where $c$ is the distance from that axis to the farthest fibre. Locate the centroid, and find
  $\bar I_x$ and $\sigma$.
model:
  preset: T
  width: b
  height: h
  thickness: t
  inverted: { when: flange == "bottom", then: true, else: false }
answers:
  ybar: { value: centroid.y, unit: mm, label: 'Height of the centroid, $\bar y$' }
  Ix: { value: centroidal.Ix, unit: mm^4, label: '$\bar I_x$' }
  sigma: { value: M / centroidal.Sx, unit: MPa, label: 'Greatest stress, $\sigma$' }
hints:
  - The farthest fibre is at the tip of the stem. With newtons and millimetres, a stress comes out in MPa.
examples:
  # Flange and stem have 3200 mm² each, 90 mm apart, so c = 125 mm and I = (160 × 20³ + 20 × 160³)/12 + 6400 × 45².
  - { set: { flange: top, b: 160, h: 180, t: 20, M: 10 }, expect: { ybar: 125, Ix: 1.9893e7, sigma: 62.835 } }
  - { set: { flange: bottom, b: 160, h: 180, t: 20, M: 10 }, expect: { ybar: 55, Ix: 1.9893e7, sigma: 62.835 } }
