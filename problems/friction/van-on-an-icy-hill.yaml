format: 1
title: Van on an icy hill
topic: friction
tags: [slope, vehicle, si]
difficulty: 4
parameters:
  drive: { oneOf: [front, rear] }
  L: { from: 2.8, to: 3.4, step: 0.2, unit: m }
  b: { from: 1.5, to: 1.9, step: 0.1, unit: m }
  h: { from: 0.7, to: 1, step: 0.1, unit: m }
  mu: { from: 0.25, to: 0.45, step: 0.05 }
statement: >-
  A van with {{drive}}-wheel drive climbs an icy hill at a steady speed. Its rear wheels $A$ and front wheels $B$ are
  {{L}} apart. Its centre of gravity $G$ is {{b}} ahead of $A$ and {{h}} above the road. The coefficient of static
  friction at the driven wheels is $\mu$ = {{mu}}; the other wheels roll freely, and need no friction. Find the steepest
  slope $\alpha$ that it can climb.
model:
  type: structure
  points:
    A: [0, 0]
    B: { from: A, offset: [L, 0], rotate: alpha }
    G: { from: A, offset: [b, h], rotate: alpha }
  bodies: { van: { points: [A, B, G] } }
  search: { alpha: [0, 40 deg] }
  contacts:
    rear: { on: van, at: A, normal: 90 deg + alpha, friction: { when: drive == "rear", then: mu } }
    front: { on: van, at: B, normal: 90 deg + alpha, friction: { when: drive == "front", then: mu } }
  loads:
    - { at: G, weight: 20000 }
answers:
  alpha: { value: limits.alpha.max, unit: deg, label: Steepest slope $\alpha$ }
figure: { outlines: { van: wheeled } }
hints:
  - The slope shifts load from the front wheels to the rear. Take moments about the wheels that are not driven.
examples:
  # The driven wheels need F = W sin α. Front: N = W (1.6 cos α − 0.8 sin α) / 3, so tan α = 0.64 / 3.32.
  - { set: { drive: front, L: 3, b: 1.6, h: 0.8, mu: 0.4 }, expect: { alpha: 10.911 } }
  # Rear: N = W (1.4 cos α + 0.8 sin α) / 3, so tan α = 0.56 / 2.68.
  - { set: { drive: rear, L: 3, b: 1.6, h: 0.8, mu: 0.4 }, expect: { alpha: 11.802 } }
