format: 1
title: Wall crane with its rope tied to the brace
topic: pulley
tags: [frame, us]
difficulty: 4
units: { length: ft, force: lb }
parameters:
  W: { from: 400, to: 1200, step: 50, unit: lb }
  L: { from: 6.5, to: 8, step: 0.5, unit: ft }
  c: { from: 3.5, to: 4.5, step: 0.5, unit: ft }
  h: { from: 3.5, to: 4.5, step: 0.5, unit: ft }
  r: { oneOf: [0.75, 1], unit: ft }
statement: >-
  The light boom $ACD$ and brace $BEC$ of a wall crane are pinned to each other at $C$, and to the wall at $A$ and $B$.
  A load of {{W}} hangs from a rope that passes over the freely turning pulley $D$, of radius {{r}}, and runs
  horizontally to $E$ on the brace. Find the components of the wall's reactions, with $x$ to the right and $y$ upwards.
model:
  type: structure
  points: { A: [0, 0], B: [0, h], C: [c, 0], D: [L, 0], E: [c * (1 - r / h), r], H: [L + r, -2.5] }
  bodies: { boom: { points: [A, C, D] }, brace: { points: [B, E, C] } }
  supports: { A: pin, B: pin }
  pulleys: { wheel: { at: D, radius: r } }
  cables: { rope: [E, wheel, H] }
  loads:
    - { at: H, weight: W }
answers:
  Bx: { value: reactions.B.x, unit: lb, label: $B_x$ }
  Ax: { value: reactions.A.x, unit: lb, label: $A_x$ }
  Ay: { value: reactions.A.y, unit: lb, label: $A_y$ }
  By: { value: reactions.B.y, unit: lb, label: $B_y$ }
hints:
  - The rope pulls on the brace at $E$, so the brace is not a two-force member.
  - The whole crane gives the horizontal reactions. For the vertical ones, take it apart at $C$.
examples:
  # Whole crane about A: Bx = −600 × 9 / 4 = −Ax. Boom about C, with both tensions moved to D: Ay = −600 × 3 / 5.
  - { set: { W: 600, L: 8, c: 5, h: 4, r: 1 }, expect: { Bx: -1350, Ax: 1350, Ay: -360, By: 960 } }
