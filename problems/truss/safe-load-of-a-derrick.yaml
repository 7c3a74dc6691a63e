format: 1
title: Safe load of a derrick
topic: truss
difficulty: 4
tags: [unknown-load, joints, us]
units: { length: ft, force: kip }
parameters:
  a: { from: 8, to: 14, step: 1, unit: ft }
  b: { from: 8, to: 16, step: 2, unit: ft }
  h: { from: 8, to: 12, step: 1, unit: ft }
  T: { from: 10, to: 16, step: 1, unit: kip }
  C: { from: 12, to: 20, step: 1, unit: kip }
  W: { fixed: 1, unit: kip }
statement: >-
  No member of the derrick may carry more than {{T}} in tension or {{C}} in compression. Find the forces in the backstay
  AB and the boom CD under a trial load of {{W}} at D, with T for tension or C for compression. Then check the other
  members too, and find the largest load that may hang there.
model:
  type: structure
  points: { A: [0, 0], B: [a, h], C: [a, 0], D: [a + b, h] }
  members: [A-B, B-C, B-D, C-D]
  supports: { A: pin, C: pin }
  loads:
    - { at: D, weight: W }
answers:
  AB: { value: members.AB.force, unit: kip, kind: memberForce, label: Force in AB under the trial load }
  CD: { value: members.CD.force, unit: kip, kind: memberForce, label: Force in CD under the trial load }
  Wmax:
    value: W * min(T / max(members.AB.force, members.BD.force), C / max(-members.CD.force, -members.BC.force))
    unit: kip
    label: Largest load
    points: 2
hints:
  - Every force is in proportion to the load. Which member reaches its limit first?
examples:
  # At D: CD = −20 / 12 and BD = 16 / 12. At B: AB = BD × 15 / 9 = 2.222 and BC = −BD × 12 / 9 = −1.778.
  # Tension allows 12 / 2.222 = 5.4 kip, and compression 16 / 1.778 = 9 kip.
  - { set: { a: 9, b: 16, h: 12, T: 12, C: 16 }, expect: { AB: 2.2222, CD: -1.6667, Wmax: 5.4 } }
