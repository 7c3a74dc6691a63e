format: 1
title: Section through a cantilever jib
topic: truss
difficulty: 3
tags: [cantilever, sections, si]
units: { force: kN }
parameters:
  trolley: { oneOf: [C, D, E] }
  a: { from: 1.5, to: 2.5, step: 0.25, unit: m }
  h: { from: 1.2, to: 2, step: 0.2, unit: m }
  W: { from: 8, to: 30, step: 2, unit: kN }
statement: >-
  The jib of a wall crane is pinned to its column at A and J, and its trolley hangs {{W}} from joint {{trolley}}. Find
  the forces in GH, CH and BC, with T for tension or C for compression.
model:
  type: structure
  points:
    A: [0, 0]
    B: [a, 0]
    C: [2 * a, 0]
    D: [3 * a, 0]
    E: [4 * a, 0]
    F: [3 * a, h]
    G: [2 * a, h]
    H: [a, h]
    J: [0, h]
  members: [A-B, B-C, C-D, D-E, E-F, F-G, G-H, H-J, B-J, C-H, D-G, B-H, C-G, D-F]
  supports: { A: pin, J: pin }
  loads:
    - { at: '{{trolley}}', weight: W }
answers:
  GH: { value: members.GH.force, unit: kN, kind: memberForce, label: Force in GH }
  CH: { value: members.CH.force, unit: kN, kind: memberForce, label: Force in CH }
  BC: { value: members.BC.force, unit: kN, kind: memberForce, label: Force in BC }
hints:
  - Keep the side of the cut that has no supports, and you need no reactions.
examples:
  # Right of the cut. About C: GH = 12 × 4 / 1.5. ΣFy: CH = 12 × 2.5 / 1.5. About H: BC = −12 × 6 / 1.5.
  - { set: { trolley: E, a: 2, h: 1.5, W: 12 }, expect: { GH: 32, CH: 20, BC: -48 } }
  # The arms are now 2 m and 4 m.
  - { set: { trolley: D, a: 2, h: 1.5, W: 12 }, expect: { GH: 16, CH: 20, BC: -32 } }
