format: 1
title: Web members of a Pratt or Howe truss
topic: truss
difficulty: 3
tags: [sections, si]
units: { force: kN }
parameters:
  type: { oneOf: [pratt, howe], shownAs: { pratt: Pratt, howe: Howe } }
  chord: { oneOf: [lower, upper] }
  n: { oneOf: [6, 8] }
  a: { from: 2, to: 3, step: 0.25, unit: m }
  h: { from: 2, to: 3, step: 0.25, unit: m }
  P: { from: 12, to: 36, step: 3, unit: kN }
  bar: 'type == "pratt" ? "U2L3" : "L2U3"'
statement: >-
  A {{type}} girder of {{n}} panels carries {{P}} at each loaded joint of its {{chord}} chord. Find the forces in the
  diagonal {{bar}} and the vertical L2U2, with T for tension or C for compression.
model: { preset: '{{type}}', span: n * a, depth: h, panels: n, panelLoad: P, loadedChord: '{{chord}}' }
answers:
  diagonal: { value: 'members.{{bar}}.force', unit: kN, kind: memberForce, label: 'Diagonal {{bar}}' }
  vertical: { value: members.L2U2.force, unit: kN, kind: memberForce, label: Vertical L2U2 }
hints:
  - A section need not be vertical. A slanting one can pass through the vertical and two chords.
examples:
  # R = 30, and the shear is 18 in the second panel and 6 in the third. Diagonal: 6 × 2.5 / 2. The vertical alone
  # balances its pull at the unloaded joint U2.
  - { set: { type: pratt, chord: lower, n: 6, a: 1.5, h: 2, P: 12 }, expect: { diagonal: 7.5, vertical: -6 } }
  # The diagonal now pushes. At L2 the vertical holds up its 6 kN and the load of 12 kN.
  - { set: { type: howe, chord: lower, n: 6, a: 1.5, h: 2, P: 12 }, expect: { diagonal: -7.5, vertical: 18 } }
