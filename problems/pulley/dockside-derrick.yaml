format: 1
title: Dockside derrick
topic: pulley
tags: [frame, rings-and-stays, si]
difficulty: 5
units: { force: kN }
parameters:
  lead: { oneOf: [high, low], shownAs: { high: horizontally, low: downwards } }
  W: { from: 8, to: 24, step: 2, unit: kN }
  w: { from: 1.5, to: 3, step: 0.5, unit: kN }
  a: { from: 4, to: 6, step: 0.5, unit: m }
  b: { from: 3, to: 4, step: 0.5, unit: m }
  h: { from: 5.5, to: 7, step: 0.5, unit: m }
require: [cables.stay.tension > 0.2 * W]
statement: >-
  The uniform boom $AB$ of a derrick weighs {{w}}. It is pinned to a wall at $A$ and held by the stay $BC$. A load of
  {{W}} hangs from a separate rope, which passes over a small, freely turning pulley at $B$ and runs {{lead}} to a winch
  at $D$. Find the tension in the stay, and the magnitude of the force on the pin $A$.
model:
  type: structure
  points:
    A: [0, 0]
    G: [a / 2, b / 2]
    B: [a, b]
    C: [0, h]
    D: { when: lead == "high", then: [0, b], else: [0, 1.5] }
    H: [a, b - 2]
  bodies: { boom: { points: [A, G, B] } }
  supports: { A: pin, C: pin, D: pin }
  pulleys: { head: { at: B, radius: 0 } }
  cables: { stay: [B, C], hoist: [D, head, H] }
  loads:
    - { at: G, weight: w }
    - { at: H, weight: W }
answers:
  T: { value: cables.stay.tension, unit: kN, label: Tension in the stay $BC$ }
  A: { value: reactions.A.magnitude, unit: kN, label: Force on the pin $A$ }
hints:
  - Three ropes pull on the head of the boom, and two of them have a tension that you know.
  - Slide a tension along its line to the wall. There only its horizontal component has a moment about $A$.
examples:
  # The stay slopes 3 in 4. About A: 0.8 T × 6 + 10 × 3 = 10 × 4 + 2 × 2, so T = 2.9167 kN.
  # Then Ax = 0.8 T + 10 = 12.333 and Ay = 12 − 0.6 T = 10.25.
  - { set: { lead: high, W: 10, w: 2, a: 4, b: 3, h: 6 }, expect: { T: 2.9167, A: 16.037 } }
  # BD = 4.272 m, so the rope pulls 9.3633 left and 3.5112 down. 4.8 T + 9.3633 × 1.5 = 44 gives T = 6.2406 kN.
  # Then Ax = 14.356 and Ay = 15.511 − 0.6 T = 11.767.
  - { set: { lead: low, W: 10, w: 2, a: 4, b: 3, h: 6 }, expect: { T: 6.2406, A: 18.562 } }
