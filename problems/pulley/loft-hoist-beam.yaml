format: 1
title: Hoist beam over a loft door
topic: pulley
tags: [frame, fixed-pulley, us]
difficulty: 3
units: { length: in, force: lb }
parameters:
  lead:
    oneOf: [level, sloping]
    shownAs: { level: runs horizontally to, sloping: slopes down to }
  W: { from: 150, to: 400, step: 25, unit: lb }
  L: { from: 30, to: 48, step: 3, unit: in }
  r: { from: 4, to: 6, step: 1, unit: in }
  theta: { from: 30, to: 45, step: 5, unit: deg }
statement: >-
  A light beam $AB$ is built into a wall at $A$, and carries a freely turning pulley of radius {{r}} at $B$, {{L}} from
  the wall. A load of {{W}} hangs from a rope that passes over the pulley and {{lead}} a cleat $C$ on the wall. Find the
  reactions of the wall on the beam at $A$. Take $x$ to the right, $y$ upwards and counter-clockwise moments as positive.
model:
  type: structure
  points:
    A: [0, 0]
    B: [L, 0]
    C: { when: lead == "level", then: [0, r], else: [0, r / cos(theta) - L * tan(theta)] }
    H: [L + r, -0.5 * L]
  bodies: { beam: { points: [A, B] } }
  supports: { A: fixed, C: pin }
  pulleys: { wheel: { at: B, radius: r } }
  cables: { rope: [C, wheel, H] }
  loads:
    - { at: H, weight: W }
answers:
  Ax: { value: reactions.A.x, unit: lb, label: $A_x$ }
  Ay: { value: reactions.A.y, unit: lb, label: $A_y$ }
  MA: { value: reactions.A.moment, unit: lb*ft, label: $M_A$ }
hints:
  - The two tensions on a free pulley have no moment about its axle, so you may move both of them to $B$.
examples:
  # Move both tensions to B. Level: Ax = Ay = 200 lb, and M = 200 × 3 ft.
  - { set: { lead: level, W: 200, L: 36, r: 5 }, expect: { Ax: 200, Ay: 200, MA: 600 } }
  # Sloping: Ax = 200 cos 30°, Ay = 200 (1 + sin 30°), and M = 300 × 3 ft.
  - { set: { lead: sloping, W: 200, L: 36, r: 5, theta: 30 }, expect: { Ax: 173.21, Ay: 300, MA: 900 } }
