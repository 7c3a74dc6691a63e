format: 1
title: Propeller spinner
topic: inertia
difficulty: 4
tags: [mass-moments, solids-of-revolution, integration, si]
parameters:
  R: { from: 60, to: 110, step: 5, unit: mm }
  L: { from: 180, to: 300, step: 10, unit: mm }
  rho: { oneOf: [450, 700, 1150, 1400, 2700], unit: kg/m^3 }
statement: >-
  A solid pattern for a propeller spinner is a body of revolution about the $x$ axis. Its radius falls as
  $r = R\,(1 - x^2/L^2)$ from $R$ = {{R}} at its flat base to a point at $x = L$ = {{L}}. Its density is {{rho}}. By
  integration, find its mass, and its mass moment of inertia and radius of gyration about its own axis.
model:
  type: solid
  parts:
    - { shape: revolution, x: [0, L], radius: R * (1 - x^2 / L^2), density: rho }
answers:
  m: { value: mass, unit: kg, label: 'Mass, $m$' }
  Ix: { value: Ix, unit: kg*m^2, label: 'Moment of inertia, $I_x$' }
  kx: { value: kx, unit: mm, label: 'Radius of gyration, $k_x$' }
hints:
  - Slice it into thin discs. A disc has $\tfrac12 r^2\,dm$ about its axis, not $r^2\,dm$.
examples:
  # ∫(1 − u²)² du = 8/15 and ∫(1 − u²)⁴ du = 128/315: m = 8πρR²L/15, I = 64πρR⁴L/315, k² = 8R²/21.
  - set: { R: 100, L: 200, rho: 2700 }
    expect: { m: 9.0478, Ix: 0.034468, kx: 61.721 }
