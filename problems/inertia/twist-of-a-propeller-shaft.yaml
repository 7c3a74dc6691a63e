format: 1
title: Stress and twist in a propeller shaft
topic: inertia
difficulty: 3
tags: [torsion, polar-moment, us]
units: { length: in, force: lb }
parameters:
  kind: { oneOf: [solid, hollow] }
  D: { from: 3, to: 4.5, step: 0.25, unit: in }
  d: { from: 1.75, to: 2.5, step: 0.25, unit: in }
  T: { from: 1500, to: 3500, step: 250, unit: lb*ft }
  L: { from: 8, to: 16, step: 2, unit: ft }
  G: { fixed: 11200, unit: ksi }
statement: >-
  A {{kind}} propeller shaft of length $L$ = {{L}} has the section shown, with an outside diameter $D$ = {{D}}. It carries
  a torque $T$ = {{T}}, and its shear modulus is $G$ = {{G}}. Find the polar moment $J$ of the section, the greatest shear
  stress $\tau = TD/2J$, and the angle of twist $\phi = TL/GJ$, which that formula gives in radians.
model:
  type: area
  parts:
    - { shape: circle, center: [0, 0], radius: D / 2 }
    - { when: kind == "hollow", shape: circle, center: [0, 0], radius: d / 2, hole: true }
answers:
  J: { value: Jo, unit: in^4, label: 'Polar moment, $J$' }
  tau: { value: T * D / (2 * Jo), unit: psi, label: 'Shear stress, $\tau$' }
  phi: { value: T * L / (G * Jo), kind: angle, unit: deg, label: 'Angle of twist, $\phi$' }
hints:
  - Put the torque, the length and the modulus into pounds and inches before you use them.
examples:
  # T = 24 000 lb·in and L = 120 in. J = π4⁴/32 = 8π, or π(4⁴ − 2⁴)/32 = 7.5π.
  - { set: { kind: solid, D: 4, d: 2, T: 2000, L: 10 }, expect: { J: 25.133, tau: 1909.9, phi: 0.58622 } }
  - { set: { kind: hollow, D: 4, d: 2, T: 2000, L: 10 }, expect: { J: 23.562, tau: 2037.2, phi: 0.6253 } }
