format: 1
title: Zero-force members of a roof truss
topic: truss
difficulty: 2
tags: [zero-force-members, joints, si]
units: { force: kN }
parameters:
  joint: { oneOf: [B, D, F, G, H] }
  a: { from: 2, to: 3, step: 0.25, unit: m }
  h: { from: 2.5, to: 4, step: 0.5, unit: m }
  P: { from: 4, to: 10, step: 1, unit: kN }
  Q: { from: 11, to: 16, step: 1, unit: kN }
statement: >-
  A Howe roof truss carries {{P}} at its ridge C and {{Q}} at joint {{joint}}. List every member that carries no force,
  and find the force in the king post CG, with T for tension or C for compression.
model:
  type: structure
  points:
    A: [0, 0]
    B: [a, h / 2]
    C: [2 * a, h]
    D: [3 * a, h / 2]
    E: [4 * a, 0]
    F: [3 * a, 0]
    G: [2 * a, 0]
    H: [a, 0]
  members: [A-B, B-C, C-D, D-E, E-F, F-G, G-H, A-H, B-H, C-G, D-F, B-G, D-G]
  supports: { A: pin, E: roller }
  loads:
    - { at: C, weight: P }
    - { at: '{{joint}}', weight: Q }
answers:
  idle: { value: zeroForceMembers, kind: set, label: Zero-force members }
  CG: { value: members.CG.force, unit: kN, kind: memberForce, label: Force in CG }
hints:
  - Look for an unloaded joint where three members meet and two of them are in line.
  - Rub out each zero-force member that you find, and look again.
examples:
  # H and F are unloaded, so BH = DF = 0, and then DG = 0 at D. At B, the strut BG takes half of Q down to G,
  # where the king post holds it up.
  - { set: { joint: B, a: 2, h: 3, P: 6, Q: 12 }, expect: { idle: [BH, DF, DG], CG: 6 } }
  # BH = DF = 0, and then BG = DG = 0, which leaves the king post all of Q.
  - { set: { joint: G, a: 2, h: 3, P: 6, Q: 12 }, expect: { idle: [BH, DF, BG, DG], CG: 12 } }
