format: 1
title: Section of a hollow drive shaft
topic: inertia
difficulty: 1
tags: [polar-moment, radii-of-gyration, si]
units: { length: mm }
parameters:
  D: { from: 60, to: 140, step: 2, unit: mm }
  d: { from: 36, to: 120, step: 2, unit: mm }
require: [0.6 * D <= d <= 0.88 * D]
statement: >-
  A drive shaft is a tube with an outside diameter of {{D}} and a bore of {{d}}. For its cross-section, find the second
  moment of area about a diameter, the polar moment about the centre $O$, and the polar radius of gyration.
model:
  type: area
  parts:
    - { shape: circle, center: [0, 0], radius: D / 2 }
    - { shape: circle, center: [0, 0], radius: d / 2, hole: true }
answers:
  Ix: { value: Ix, unit: mm^4, label: 'About a diameter, $I_x$' }
  Jo: { value: Jo, unit: mm^4, label: 'Polar moment, $J_O$' }
  ko: { value: ko, unit: mm, label: 'Polar radius of gyration, $k_O$' }
hints:
  - Subtract the bore from a full circle. The sizes given are diameters.
  - The polar moment is the sum of the second moments about two perpendicular diameters.
examples:
  # I = π(50⁴ − 40⁴)/4; J = 2I; k² = (50² + 40²)/2.
  - set: { D: 100, d: 80 }
    expect: { Ix: 2.8981e6, Jo: 5.7962e6, ko: 45.277 }
