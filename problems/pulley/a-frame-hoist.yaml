format: 1
title: A-frame with a pulley on its crossbar
topic: pulley
tags: [frame, si]
difficulty: 5
units: { force: kN }
parameters:
  side: { oneOf: [left, right] }
  W: { from: 2, to: 8, step: 0.5, unit: kN }
  b: { from: 2, to: 2.4, step: 0.2, unit: m }
  h: { from: 3.2, to: 4, step: 0.4, unit: m }
  a: { from: 0.8, to: 1.4, step: 0.1, unit: m }
  r: { oneOf: [0.25, 0.3], unit: m }
  way: 'side == "left" ? -1 : 1'
require: [abs(a - b / 2) > 0.05 m]
statement: >-
  The light legs $AC$ and $BC$ of a symmetrical A-frame are pinned together at $C$, and joined at half height by the
  light crossbar $DE$. The frame stands on a pin at $A$ and a roller at $B$. A load of {{W}} hangs from a rope that
  passes over the freely turning pulley $J$, of radius {{r}}, and runs horizontally to $K$ on the {{side}} leg. Find the
  reaction at $B$, the components of the force that pin $E$ exerts on the crossbar, with $x$ to the right and $y$
  upwards, and the magnitude of the force on pin $C$.
model:
  type: structure
  points:
    A: [0, 0]
    B: [2 * b, 0]
    C: [b, h]
    D: [b / 2, h / 2]
    E: [3 * b / 2, h / 2]
    J: [b / 2 + a, h / 2]
    K: [b + way * b * (1 / 2 - r / h), h / 2 + r]
    H: [b / 2 + a - way * r, h / 4]
  bodies:
    AC: { points: [A, D, { when: side == "left", then: K }, C] }
    BC: { points: [B, E, { when: side == "right", then: K }, C] }
    crossbar: { points: [D, J, E] }
  supports: { A: pin, B: roller }
  pulleys: { wheel: { at: J, radius: r } }
  cables: { rope: [K, wheel, H] }
  loads:
    - { at: H, weight: W }
answers:
  By: { value: reactions.B.y, unit: kN, label: Reaction $B_y$ }
  Ey: { value: bodies.crossbar.E.y, unit: kN, label: $E_y$ on the crossbar }
  Ex: { value: bodies.crossbar.E.x, unit: kN, label: $E_x$ on the crossbar }
  C: { value: bodies.BC.C.magnitude, unit: kN, label: Force on pin $C$ }
hints:
  - Take the whole frame first. The rope's pull at $K$ is then an internal force.
  - The crossbar gives $E_y$ but not $E_x$. For that, take moments about $C$ for the right leg.
examples:
  # Whole frame about A: By = 4 × 2.05 / 4. Crossbar about D: Ey = 4 × 0.8 / 2.
  # Right leg about C: 2 By − Ey − 2 Ex = 0. Then C = √(1.25² + 0.45²).
  - { set: { side: left, W: 4, b: 2, h: 4, a: 0.8, r: 0.25 }, expect: { By: 2.05, Ey: 1.6, Ex: 1.25, C: 1.3285 } }
  # By = 4 × 1.55 / 4. The rope now pulls the right leg: 2 By − Ey − 2 Ex − 4 × 1.75 = 0, and C = √(1.25² + 0.05²).
  - { set: { side: right, W: 4, b: 2, h: 4, a: 0.8, r: 0.25 }, expect: { By: 1.55, Ey: 1.6, Ex: -2.75, C: 1.251 } }
