format: 1
title: Flywheel with a heavy rim
topic: inertia
difficulty: 3
tags: [mass-moments, composite-bodies, radii-of-gyration, si]
parameters:
  R: { from: 240, to: 320, step: 10, unit: mm }
  r: { from: 160, to: 200, step: 10, unit: mm }
  w: { from: 80, to: 140, step: 10, unit: mm }
  t: { oneOf: [25, 30, 40], unit: mm }
  rho: { fixed: 7200, unit: kg/m^3 }
statement: >-
  A flywheel is cast in iron of density {{rho}}. It is a disc of radius {{R}} and width {{w}}, with a recess of radius
  {{r}} turned in one face that leaves a web {{t}} thick. Ignoring the bore for the shaft, find its mass, and its mass
  moment of inertia and radius of gyration about its axis $z$.
model:
  type: solid
  density: rho
  parts:
    - { shape: cylinder, from: [0, 0, 0], to: [0, 0, w], radius: R }
    - { shape: cylinder, from: [0, 0, t], to: [0, 0, w], radius: r, hole: true }
answers:
  m: { value: mass, unit: kg, label: 'Mass, $m$' }
  Iz: { value: Iz, unit: kg*m^2, label: 'Moment of inertia, $I_z$' }
  kz: { value: kz, unit: mm, label: 'Radius of gyration, $k_z$' }
hints:
  - Subtract the recess from a full disc. Moments of inertia may be subtracted, but radii of gyration may not.
examples:
  # Disc 64.8π kg of radius 0.3 m, less a recess of 20.16π kg of radius 0.2 m; each has mr²/2.
  - set: { R: 300, r: 200, w: 100, t: 30 }
    expect: { m: 140.24, Iz: 7.8942, kz: 237.26 }
