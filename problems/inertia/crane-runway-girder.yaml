format: 1
title: Crane runway girder
topic: inertia
difficulty: 2
tags: [built-up-sections, parallel-axes, si]
units: { length: mm }
parameters:
  a: { from: 300, to: 400, step: 20, unit: mm }
  b: { from: 160, to: 240, step: 20, unit: mm }
  h: { from: 300, to: 440, step: 20, unit: mm }
  t: { oneOf: [25, 30, 35, 40], unit: mm }
  w: { oneOf: [16, 20, 25], unit: mm }
statement: >-
  A girder is welded from three plates, placed symmetrically about the $y$ axis. The top flange is {{a}} wide, the bottom
  flange is {{b}} wide, and both are {{t}} thick. The web between them is {{h}} high and {{w}} thick. Find the height of
  the centroid above the underside, and the second moment of area about the horizontal axis through the centroid.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [-a / 2, t + h], width: a, height: t }
    - { shape: rectangle, corner: [-w / 2, t], width: w, height: h }
    - { shape: rectangle, corner: [-b / 2, 0], width: b, height: t }
answers:
  ybar: { value: centroid.y, unit: mm, label: 'Height of the centroid, $\bar y$' }
  Ix: { value: centroidal.Ix, unit: mm^4, label: 'Second moment, $\bar I_x$', points: 2 }
hints:
  - The flanges differ, so the centroid is not at mid-height. Find it first.
  - Each plate adds its own second moment, and its area times the square of its distance from the centroid.
examples:
  # 9000, 8000 and 6000 mm² at y = 445, 230 and 15 mm. Σbh³/12 = 1.0779e8 and ΣAd² = 6.7529e8 mm⁴.
  - set: { a: 300, b: 200, h: 400, t: 30, w: 20 }
    expect: { ybar: 258.04, Ix: 7.8308e8 }
