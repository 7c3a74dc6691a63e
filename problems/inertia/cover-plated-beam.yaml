format: 1
title: Rolled beam with cover plates
topic: inertia
difficulty: 3
tags: [built-up-sections, parallel-axes, radii-of-gyration, us]
units: { length: in }
parameters:
  plated: { oneOf: [top, both], shownAs: { top: its top flange, both: each of its flanges } }
  d: { oneOf: [12, 14, 16, 18], unit: in }
  A0: { from: 11, to: 17, step: 1, unit: in^2 }
  I0: { value: 0.172 * A0 * d^2, unit: in^4, sigFigs: 3 }
  b: { from: 8, to: 12, step: 1, unit: in }
  t: { oneOf: [0.5, 0.625, 0.75, 1], unit: in }
statement: >-
  A rolled beam {{d}} deep has an area of {{A0}}, and a second moment of {{I0}} about the $x$ axis, which passes through
  its centre. It is strengthened by welding a plate {{b}} wide and {{t}} thick to {{plated}}. For the built-up section,
  find the second moment and the radius of gyration about the horizontal axis through its centroid.
model:
  type: area
  parts:
    - { shape: given, area: A0, centroid: [0, 0], Ix: I0 }
    - { shape: rectangle, corner: [-b / 2, d / 2], width: b, height: t }
    - { when: plated == "both", shape: rectangle, corner: [-b / 2, -d / 2 - t], width: b, height: t }
figure:
  outlines:
    beam: [[-3.5, -d / 2], [3.5, -d / 2], [3.5, 0.6 - d / 2], [0.2, 0.6 - d / 2], [0.2, d / 2 - 0.6], [3.5, d / 2 - 0.6], [3.5, d / 2], [-3.5, d / 2], [-3.5, d / 2 - 0.6], [-0.2, d / 2 - 0.6], [-0.2, 0.6 - d / 2], [-3.5, 0.6 - d / 2]]
answers:
  ybar: { when: plated == "top", value: centroid.y, unit: in, label: 'Rise of the centroid, $\bar y$' }
  Ix: { value: centroidal.Ix, unit: in^4, label: '$\bar I_x$' }
  kx: { value: centroidal.kx, unit: in, label: '$\bar k_x$' }
hints:
  - Treat the rolled beam as one part, with the properties given. If the centroid moves, it needs a parallel-axis term too.
examples:
  # I0 = 297. A plate has 10 in² at y = 6.5, and 10/12 + 422.5 in⁴ about x. With one, subtract Q²/A = 65²/22.
  - { set: { plated: top, d: 12, A0: 12, b: 10, t: 1 }, expect: { ybar: 2.9545, Ix: 528.29, kx: 4.9003 } }
  - { set: { plated: both, d: 12, A0: 12, b: 10, t: 1 }, expect: { Ix: 1143.7, kx: 5.9783 } }
