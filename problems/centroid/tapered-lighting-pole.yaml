format: 1
title: Tapered lighting pole
topic: centroid
difficulty: 4
tags: [integration, mixed-densities, si]
parameters:
  L: { from: 6, to: 12, step: 0.5, unit: m }
  q: { from: 14, to: 30, step: 2, unit: kg/m }
  M: { from: 10, to: 24, step: 2, unit: kg }
statement: >-
  A lighting pole {{L}} long lies along the $x$ axis, ready to be lifted. It tapers, so that its mass per length at a
  distance $s$ from its foot is $\rho = q\,(1 - 0.6\,s/L)$, with $q$ = {{q}}. A small lamp of mass {{M}} is fixed to its
  tip. Find the total mass, and the distance from the foot to the centre of mass.
model:
  type: solid
  parts:
    - { shape: rod, from: [0, 0], to: [L, 0], density: q * (1 - 0.6 * s / L) }
    - { shape: particle, at: [L, 0], mass: M }
answers:
  m: { value: mass, unit: kg, label: 'Total mass, $m$' }
  xbar: { value: centroid.x, unit: m, label: '$\bar x$' }
hints:
  - Integrate for the mass of the pole and for its moment about the foot, then add the lamp to each.
examples:
  # Pole: 0.7qL = 140 kg, with a moment of 0.3qL² = 600 kg·m. Lamp: 20 kg, 200 kg·m.
  - set: { L: 10, q: 20, M: 20 }
    expect: { m: 160, xbar: 5 }
