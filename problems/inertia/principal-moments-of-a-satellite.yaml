format: 1
title: Principal moments of a small satellite
topic: inertia
difficulty: 5
tags: [mass-moments, principal-axes, products, composite-bodies, si]
parameters:
  M: { from: 40, to: 70, step: 5, unit: kg }
  m: { from: 3, to: 6, step: 0.5, unit: kg }
  a: { from: 0.6, to: 0.9, step: 0.1, unit: m }
  b: { from: 0.3, to: 0.5, step: 0.1, unit: m }
  c: { from: 0.3, to: 0.5, step: 0.1, unit: m }
statement: >-
  The body of a satellite is a uniform block of mass {{M}}, centred on the origin. It measures {{a}} along $x$, {{b}} along
  $y$ and {{c}} along $z$. Two small thrusters, each of mass {{m}}, sit in the $xy$ plane at the middles of two opposite
  edges, as shown. Find the product of inertia $I_{xy} = \int xy\,dm$, and the three principal moments of inertia at the
  centre of mass.
model:
  type: solid
  parts:
    - { shape: box, corner: [-a / 2, -b / 2, -c / 2], size: [a, b, c], mass: M }
    - { shape: particle, at: [a / 2, b / 2, 0], mass: m }
    - { shape: particle, at: [-a / 2, -b / 2, 0], mass: m }
figure: { up: y }
answers:
  Ixy: { value: Ixy, unit: kg*m^2, label: '$I_{xy}$' }
  I1: { value: I1, unit: kg*m^2, label: 'Greatest, $I_1$' }
  I2: { value: I2, unit: kg*m^2, label: 'Intermediate, $I_2$' }
  I3: { value: I3, unit: kg*m^2, label: 'Least, $I_3$' }
hints:
  - The $xy$ plane is a plane of symmetry, so $z$ is a principal axis already. The other two follow as on Mohr's circle.
examples:
  # Ix = 1.25 + 0.4, Iy = 3.65 + 1.6, Iz = 4 + 2 and Ixy = 10 × 0.4 × 0.2. In the plane: 3.45 ± √(1.8² + 0.8²).
  - set: { M: 60, m: 5, a: 0.8, b: 0.4, c: 0.3 }
    expect: { Ixy: 0.8, I1: 6, I2: 5.4198, I3: 1.4802 }
