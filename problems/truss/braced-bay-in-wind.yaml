format: 1
title: Braced bay in the wind
topic: truss
difficulty: 2
tags: [joints, us]
units: { length: ft, force: kip }
parameters:
  b: { from: 14, to: 24, step: 2, unit: ft }
  h: { from: 9, to: 13, step: 1, unit: ft }
  H: { from: 2, to: 6, step: 0.5, unit: kip }
  P: { from: 7, to: 15, step: 1, unit: kip }
statement: >-
  One bay of a steel shed is braced by the diagonal AC. The wind pushes on joint B with {{H}}, and a roof beam bears on
  joint C with {{P}}. Treating every joint as a pin, find the forces in BC, AC and CD, and say whether each is in
  tension (T) or compression (C).
model:
  type: structure
  points: { A: [0, 0], B: [0, h], C: [b, h], D: [b, 0] }
  members: [A-B, B-C, C-D, A-C]
  supports: { A: pin, D: pin }
  loads:
    - { at: B, force: [H, 0] }
    - { at: C, weight: P }
answers:
  BC: { value: members.BC.force, unit: kip, kind: memberForce, label: Force in BC }
  AC: { value: members.AC.force, unit: kip, kind: memberForce, label: Force in AC }
  CD: { value: members.CD.force, unit: kip, kind: memberForce, label: Force in CD }
hints:
  - You do not need the reactions. Start at a joint where only two members meet.
examples:
  # At B, ΣFx: BC = −4. At C (AC is 20 ft long), ΣFx: AC = 4 × 20 / 16 = 5. ΣFy: CD = −10 − 5 × 12 / 20 = −13.
  - { set: { b: 16, h: 12, H: 4, P: 10 }, expect: { BC: -4, AC: 5, CD: -13 } }
