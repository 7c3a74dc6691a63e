format: 1
title: Balance point of a mallet
topic: centroid
difficulty: 3
tags: [volumes, mixed-densities, us]
units: { length: in, mass: lbm }
parameters:
  metal: { oneOf: [brass, aluminium] }
  L: { from: 9, to: 13, step: 0.5, unit: in }
  d: { oneOf: [1, 1.125, 1.25], unit: in }
  a: { from: 1.5, to: 2, step: 0.25, unit: in }
  b: { from: 3, to: 4.5, step: 0.5, unit: in }
  rho1: { fixed: 0.026, unit: lbm/in^3 }
  brass: { fixed: 0.307, unit: lbm/in^3 }
  aluminium: { fixed: 0.098, unit: lbm/in^3 }
  rho2: { value: 'metal == "brass" ? brass : aluminium', unit: lbm/in^3 }
statement: >-
  A mallet has a hickory handle {{L}} long and {{d}} in diameter, of density {{rho1}}. The handle ends at the side of a
  solid {{metal}} head {{a}} square and {{b}} long, of density {{rho2}}. Find the mass of the mallet, and the distance from
  the free end of the handle to the point at which it balances.
model:
  type: solid
  parts:
    - { shape: cylinder, from: [0, 0, 0], to: [L, 0, 0], radius: d / 2, density: rho1 }
    - { shape: box, corner: [L, -b / 2, -a / 2], size: [a, b, a], density: rho2 }
answers:
  m: { value: mass, unit: lbm, label: 'Mass, $m$' }
  xbar: { value: centroid.x, unit: in, label: 'Balance point, $\bar x$' }
hints:
  - The materials differ, so weight each part by its mass and not by its volume.
examples:
  # Handle 0.026 × 2.5π lbm at x = 5. Head 16 in³ at x = 11: 4.912 lbm of brass, or 1.568 lbm of aluminium.
  - { set: { metal: brass, L: 10, d: 1, a: 2, b: 4 }, expect: { m: 5.1162, xbar: 10.761 } }
  - { set: { metal: aluminium, L: 10, d: 1, a: 2, b: 4 }, expect: { m: 1.7722, xbar: 10.309 } }
