format: 1
title: Buckling load of a strut
topic: inertia
difficulty: 4
tags: [buckling, built-up-sections, radii-of-gyration, si]
units: { length: mm }
parameters:
  shape: { oneOf: [I, box, C], shownAs: { I: an I, box: a box, C: a channel } }
  b: { from: 60, to: 90, step: 5, unit: mm }
  h: { from: 110, to: 150, step: 10, unit: mm }
  t: { oneOf: [8, 10, 12], unit: mm }
  L: { from: 4, to: 6, step: 0.5, unit: m }
  E: { fixed: 200, unit: GPa }
statement: >-
  A pin-ended steel strut of length $L$ = {{L}} has {{shape}} section {{b}} wide, {{h}} deep and {{t}} thick throughout. It
  buckles about the centroidal axis with the smaller second moment $I$, at the load $P = \pi^2 EI/L^2$, where $E$ = {{E}}.
  Find $I$, the radius of gyration about that axis, and $P$.
model: { preset: '{{shape}}', width: b, height: h, thickness: t }
answers:
  I: { value: centroidal.Iy, unit: mm^4, label: 'Smaller second moment, $I$' }
  k: { value: centroidal.ky, unit: mm, label: 'Radius of gyration, $k$' }
  P: { value: pi^2 * E * centroidal.Iy / L^2, unit: kN, label: 'Buckling load, $P$' }
hints:
  - The weak axis is the one that the material lies closest to.
solution: The section is deeper than it is wide, so its material lies closer to the vertical axis, and that is the weak one.
examples:
  # I = (20 × 80³ + 100 × 10³)/12 and A = 2600 mm².
  - { set: { shape: I, b: 80, h: 120, t: 10, L: 5 }, expect: { I: 8.6167e5, k: 18.205, P: 68.034 } }
  # I = (120 × 80³ − 100 × 60³)/12 and A = 3600 mm².
  - { set: { shape: box, b: 80, h: 120, t: 10, L: 5 }, expect: { I: 3.32e6, k: 30.368, P: 262.14 } }
