format: 1
title: Boat hauled up a slipway
topic: pulley
tags: [movable-pulley, slope, us]
difficulty: 3
units: { length: ft, force: lb }
parameters:
  W: { from: 1500, to: 4000, step: 100, unit: lb }
  theta: { from: 12, to: 20, step: 2, unit: deg }
  phi: { from: 20, to: 40, step: 5, unit: deg }
statement: >-
  A boat and its cradle weigh {{W}}, and roll with negligible friction on a slipway that rises at {{theta}}. A rope
  anchored at $A$ runs parallel to the slipway, passes round the freely turning pulley $B$ on the cradle, and leaves it
  at {{phi}} to the slipway. Find the pull $P$ that holds the boat, and the normal force from the slipway.
model:
  type: structure
  points:
    B: [0, 0]
    A: { from: B, offset: [8, -0.4], rotate: theta }
    E: { from: B, offset: [6, 0.4], rotate: theta + phi }
  supports: { A: pin }
  pulleys: { block: { at: B, radius: 0.4 } }
  cables: { rope: [A, block, E] }
  contacts:
    slipway: { on: B, normal: 90 deg + theta }
  unknowns: [P]
  loads:
    - { at: B, weight: W }
    - { at: E, magnitude: P, direction: theta + phi }
answers:
  P: { value: P, unit: lb, label: Pull $P$ }
  N: { value: contacts.slipway.normal, unit: lb, label: Normal force $N$ }
hints:
  - Both parts of the rope pull on the cradle. Take axes along the slipway and square to it.
examples:
  # Along the slipway, P (1 + cos 30°) = 2000 sin 20°. Square to it, N = 2000 cos 20° − P sin 30°.
  - { set: { W: 2000, theta: 20, phi: 30 }, expect: { P: 366.58, N: 1696.1 } }
