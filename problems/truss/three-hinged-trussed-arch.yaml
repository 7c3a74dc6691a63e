format: 1
title: Three-hinged trussed arch
topic: truss
difficulty: 5
tags: [joints, sections, si]
units: { force: kN }
parameters:
  a: { from: 3, to: 5, step: 0.5, unit: m }
  h: { from: 5, to: 7, step: 0.5, unit: m }
  d: { from: 1.5, to: 2, step: 0.25, unit: m }
  P: { from: 30, to: 60, step: 5, unit: kN }
  H: { from: 8, to: 16, step: 2, unit: kN }
statement: >-
  The two halves of a hangar frame are pinned to the ground at A and E, and to each other at C. The frame carries {{P}}
  at the crown and a wind load of {{H}} at B. Find the components of the reaction at E, positive to the right and
  upwards, and the force in EG, with T for tension or C for compression.
model:
  type: structure
  points:
    A: [0, 0]
    B: [0, h]
    C: [2 * a, h]
    D: [4 * a, h]
    E: [4 * a, 0]
    F: [d, h - d]
    G: [4 * a - d, h - d]
  members: [A-B, B-C, A-F, B-F, C-F, D-E, C-D, E-G, D-G, C-G]
  supports: { A: pin, E: pin }
  loads:
    - { at: C, weight: P }
    - { at: B, force: [H, 0] }
answers:
  Ex: { value: reactions.E.x, unit: kN }
  Ey: { value: reactions.E.y, unit: kN }
  EG: { value: members.EG.force, unit: kN, kind: memberForce, label: Force in EG }
hints:
  - The whole frame has four unknown reactions. The hinge gives a fourth equation, since it carries no moment.
examples:
  # Whole frame, about A: Ey = (40 × 8 + 16 × 6) / 16 = 26. Right half, about C: 6 Ex = −26 × 8.
  # At E, ΣFx: EG (2 / √20) = Ex.
  - { set: { a: 4, h: 6, d: 2, P: 40, H: 16 }, expect: { Ex: -34.667, Ey: 26, EG: -77.517 } }
