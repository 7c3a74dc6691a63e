format: 1
title: Plate that swings from a corner
topic: inertia
difficulty: 3
tags: [mass-moments, plates, holes, us]
units: { length: ft, mass: slug }
parameters:
  b: { from: 2.5, to: 4, step: 0.25, unit: ft }
  h: { from: 2, to: 3, step: 0.25, unit: ft }
  r: { from: 0.6, to: 0.85, step: 0.05, unit: ft }
  rho: { oneOf: [0.16, 0.24, 0.32], unit: slug/ft^2 }
statement: >-
  A thin steel cover plate measures {{b}} by {{h}}, and has a hole of radius {{r}} at its centre. Its mass per area is
  {{rho}}. It swings in its own plane on a pin at the corner $O$. Find its mass, and its mass moment of inertia and radius
  of gyration about the pin's axis $z$.
model:
  type: solid
  density: rho
  parts:
    - { shape: plate, parts: [{ shape: rectangle, corner: [0, -h], width: b, height: h }] }
    - { shape: plate, parts: [{ shape: circle, center: [b / 2, -h / 2], radius: r }], hole: true }
answers:
  m: { value: mass, unit: slug, label: 'Mass, $m$' }
  Iz: { value: Iz, unit: slug*ft^2, label: 'Moment of inertia, $I_z$' }
  kz: { value: kz, unit: ft, label: 'Radius of gyration, $k_z$' }
hints:
  - Find the mass that the full plate would have, and that of the disc that was cut out. Shift each one to the pin.
examples:
  # Full plate: 2.88 slug, and m(b² + h²)/3 = 24 about a corner. Disc: 0.1536π slug, and m(0.8²/2 + 2.5²).
  - set: { b: 4, h: 3, r: 0.8, rho: 0.24 }
    expect: { m: 2.3975, Iz: 20.83, kz: 2.9476 }
