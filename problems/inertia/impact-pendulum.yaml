format: 1
title: Pendulum of an impact tester
topic: inertia
difficulty: 3
tags: [mass-moments, composite-bodies, parallel-axes, us]
units: { length: ft, mass: slug, force: lb }
parameters:
  head: { oneOf: [sphere, disc], shownAs: { sphere: solid sphere, disc: thin disc in the plane of swing } }
  L: { from: 1.5, to: 2.5, step: 0.25, unit: ft }
  r: { from: 0.4, to: 0.6, step: 0.05, unit: ft }
  W1: { from: 8, to: 14, step: 2, unit: lb }
  W2: { from: 20, to: 40, step: 5, unit: lb }
  g: { fixed: 32.2, unit: ft/s^2 }
statement: >-
  A pendulum swings about the $z$ axis. Its arm is a slender rod {{L}} long that weighs {{W1}}. The arm ends at the edge of
  the head, a {{head}}, which has a radius of {{r}} and weighs {{W2}}. Take $g$ = {{g}}. Find the distance from the pivot
  to the centre of mass, and the mass moment of inertia about the pivot.
model:
  type: solid
  parts:
    - { shape: rod, from: [0, 0], to: [0, -L], mass: W1 / g }
    - { when: head == "sphere", shape: sphere, center: [0, -L - r], radius: r, mass: W2 / g }
    - { when: head == "disc", shape: plate, parts: [{ shape: circle, center: [0, -L - r], radius: r }], mass: W2 / g }
answers:
  d: { value: -centroid.y, unit: ft, label: 'Distance to the centre of mass, $d$' }
  Iz: { value: Iz, unit: slug*ft^2, label: 'Moment of inertia, $I_z$' }
hints:
  - The weights are forces. Divide them by $g$ to get masses in slugs.
examples:
  # d = (12 × 1 + 30 × 2.5)/42. gI = 12 × 2²/3 + 30 × 2.5² + 30 × 0.5² × (2/5 for a sphere, 1/2 for a disc).
  - { set: { head: sphere, L: 2, r: 0.5, W1: 12, W2: 30 }, expect: { d: 2.0714, Iz: 6.413 } }
  - { set: { head: disc, L: 2, r: 0.5, W1: 12, W2: 30 }, expect: { d: 2.0714, Iz: 6.4363 } }
