format: 1
title: Formula for the tie of a scissors truss
topic: truss
difficulty: 4
tags: [joints, si]
units: { force: kN }
parameters:
  a: { from: 3, to: 5, step: 0.5, unit: m }
  h: { from: 3, to: 4.5, step: 0.25, unit: m }
  c: { from: 0.75, to: 1.75, step: 0.25, unit: m }
  P: { from: 8, to: 20, step: 2, unit: kN }
statement: >-
  To give headroom, the middle of a roof truss's tie is raised by $c$ = {{c}}. The truss has a half span $a$ = {{a}} and
  a rise $h$ = {{h}}, and carries $P$ = {{P}} at its ridge. Find a formula for the tension in the hanger BD, and the
  force in the tie AD, with T for tension or C for compression.
model:
  type: structure
  points: { A: [0, 0], B: [a, h], C: [2 * a, 0], D: [a, c] }
  members: [A-B, B-C, A-D, C-D, B-D]
  supports: { A: pin, C: roller }
  loads:
    - { at: B, weight: P }
answers:
  BD: { value: members.BD.force, kind: symbolic, variables: [P, h, c], label: 'Tension in BD, in terms of $P$, $h$ and $c$' }
  AD: { value: members.AD.force, unit: kN, kind: memberForce, label: Force in AD }
solution: >-
  At A, the rafter and the tie have equal and opposite horizontal components $X$, and their vertical components balance
  the reaction: $X h / a - X c / a = P / 2$. At D, the hanger holds up both halves of the tie, so
  $F_{BD} = 2 X c / a = P c / (h - c)$.
hints:
  - At A, work with the horizontal component that the rafter and the tie have in common.
examples:
  # At A, the horizontal component is X = P a / (2 (h − c)) = 12, so AD = 12 √17 / 4. At D, BD = 2 X c / a.
  - { set: { a: 4, h: 3, c: 1, P: 12 }, expect: { BD: P * c / (h - c), AD: 12.369 } }
