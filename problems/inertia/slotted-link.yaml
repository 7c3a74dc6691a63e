format: 1
title: Slotted link
topic: inertia
difficulty: 3
tags: [parallel-axes, polar-moment, radii-of-gyration, holes, si]
units: { length: mm }
parameters:
  L: { from: 100, to: 160, step: 10, unit: mm }
  R: { from: 40, to: 56, step: 2, unit: mm }
  r: { from: 20, to: 30, step: 2, unit: mm }
  c: { from: 30, to: 50, step: 10, unit: mm }
statement: >-
  A link has a semicircular end of radius {{R}}, centred on a pin hole of radius {{r}} at the origin $O$. It runs {{L}}
  from there to a forked end, whose slot is {{c}} deep and as wide as the hole. Find the second moments of its area about
  the $x$ and $y$ axes, and its polar radius of gyration about $O$.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [0, -R], width: L, height: 2 * R }
    - { shape: sector, center: [0, 0], radius: R, from: 90 deg, to: 270 deg }
    - { shape: circle, center: [0, 0], radius: r, hole: true }
    - { shape: rectangle, corner: [L - c, -r], width: c, height: 2 * r, hole: true }
answers:
  Ix: { value: Ix, unit: mm^4, label: '$I_x$' }
  Iy: { value: Iy, unit: mm^4, label: '$I_y$' }
  ko: { value: ko, unit: mm, label: '$k_O$' }
hints:
  - The semicircle and the hole are centred on $O$, so their tabulated moments need no shifting.
examples:
  # The round parts give π50⁴/8 − π20⁴/4 about each axis. Add (120 × 100³ − 40 × 40³)/12 for Ix, and
  # 100 × 120³/3 − 40(120³ − 80³)/3 for Iy. A = 10 400 + 850π.
  - set: { L: 120, R: 50, r: 20, c: 40 }
    expect: { Ix: 1.2115e7, Iy: 4.3715e7, ko: 65.357 }
