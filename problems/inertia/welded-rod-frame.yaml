format: 1
title: Gate frame of slender rods
topic: inertia
difficulty: 3
tags: [mass-moments, rods, parallel-axes, si]
parameters:
  brace: { oneOf: [diagonal, upright], shownAs: { diagonal: a diagonal brace, upright: an upright at mid-width } }
  b: { from: 1.5, to: 3, step: 0.1, unit: m }
  h: { from: 0.9, to: 1.5, step: 0.1, unit: m }
  q: { from: 2, to: 4, step: 0.5, unit: kg/m }
statement: >-
  A field gate is a rectangle of slender tubes, {{b}} wide and {{h}} high, with {{brace}}. Every tube has a mass of {{q}}.
  The gate swings about the $y$ axis, which runs along its left tube. Find its mass, and its mass moment of inertia about
  that axis.
model:
  type: solid
  density: q
  parts:
    - { shape: rod, from: [0, 0], to: [0, h] }
    - { shape: rod, from: [b, 0], to: [b, h] }
    - { shape: rod, from: [0, 0], to: [b, 0] }
    - { shape: rod, from: [0, h], to: [b, h] }
    - { when: brace == "diagonal", shape: rod, from: [0, 0], to: [b, h] }
    - { when: brace == "upright", shape: rod, from: [b / 2, 0], to: [b / 2, h] }
answers:
  m: { value: mass, unit: kg, label: 'Mass, $m$' }
  Iy: { value: Iy, unit: kg*m^2, label: 'Moment of inertia, $I_y$' }
hints:
  - Only distance from the hinge line matters. All of a vertical tube is at the same distance from it.
examples:
  # Far upright 3 × 2² = 12, rails 2 × 4 × 2²/3 = 32/3. The diagonal, of 5 kg, adds 5 × 2²/3; the upright adds 3 × 1².
  - { set: { brace: diagonal, b: 2, h: 1.5, q: 2 }, expect: { m: 19, Iy: 29.333 } }
  - { set: { brace: upright, b: 2, h: 1.5, q: 2 }, expect: { m: 17, Iy: 25.667 } }
