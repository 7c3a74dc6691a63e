format: 1
title: Section of a timber beam
topic: inertia
difficulty: 1
tags: [parallel-axes, radii-of-gyration, us]
units: { length: in }
parameters:
  b: { from: 2.5, to: 7, step: 0.25, unit: in }
  h: { from: 9, to: 18, step: 0.25, unit: in }
statement: >-
  A glued timber beam has a rectangular section {{b}} wide and {{h}} deep. The $x$ axis runs along its bottom edge. Find
  the second moment of area about the horizontal axis through the centroid, the second moment about the $x$ axis, and
  the radius of gyration about the $x$ axis.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, 0], width: b, height: h }
answers:
  Ixc: { value: centroidal.Ix, unit: in^4, label: 'About the centroidal axis, $\bar I_x$' }
  Ix: { value: Ix, unit: in^4, label: 'About the bottom edge, $I_x$' }
  kx: { value: kx, unit: in, label: 'Radius of gyration, $k_x$' }
hints:
  - In a rectangle's formula, the side that is cubed is the one at right angles to the axis.
  - The parallel-axis theorem takes you from the centroid to the edge.
examples:
  # bh³/12 = 4 × 1728 / 12; bh³/3 = 4 × 1728 / 3; k = h/√3.
  - set: { b: 4, h: 12 }
    expect: { Ixc: 576, Ix: 2304, kx: 6.9282 }
