format: 1
title: Gantry truss with two pulleys
topic: truss
difficulty: 5
tags: [truss-with-pulley, joints, us]
units: { length: ft, force: lb }
parameters:
  a: { from: 5, to: 8, step: 1, unit: ft }
  c: { from: 3, to: 6, step: 1, unit: ft }
  h: { from: 5, to: 8, step: 0.5, unit: ft }
  r: { oneOf: [0.5, 0.75], unit: ft }
  W: { from: 800, to: 2400, step: 100, unit: lb }
require: [c < a - 1.5, h < c - 0.5 or h > c + 0.5]
statement: >-
  A cable is anchored to the floor at G, runs over two smooth pulleys of radius {{r}} that are pinned to the truss at B
  and D, and holds a load of {{W}}. Both of its ends are vertical. Find the reaction at C, and the forces in BD, CD and
  AB, with T for tension or C for compression.
model:
  type: structure
  points:
    A: [0, 0]
    B: [a, h]
    C: [2 * a, 0]
    D: [2 * a + c, h]
    G: [a - r, -h / 2]
    E: [2 * a + c + r, h / 4]
  members: [A-B, A-C, B-C, B-D, C-D]
  supports: { A: pin, C: roller, G: pin }
  pulleys: { left: { at: B, radius: r }, right: { at: D, radius: r } }
  cables: { cable: [G, left, right, E] }
  loads:
    - { at: E, weight: W }
answers:
  Cy: { value: reactions.C.y, unit: lb, label: 'Reaction at C, upwards' }
  BD: { value: members.BD.force, unit: lb, kind: memberForce, label: Force in BD }
  CD: { value: members.CD.force, unit: lb, kind: memberForce, label: Force in CD }
  AB: { value: members.AB.force, unit: lb, kind: memberForce, label: Force in AB }
hints:
  - A smooth pulley passes both of its cable's tensions to its pin, unchanged in size and direction.
examples:
  # The pins take (1000, −1000) at B and (−1000, −1000) at D. About A: Cy = 1000 (8 + 22) / 16, so Ay = 125 and
  # AB = −125 √2. At D, ΣFy: CD = −1000 × 10 / 8. ΣFx: BD = 750 − 1000.
  - { set: { a: 8, c: 6, h: 8, r: 0.5, W: 1000 }, expect: { Cy: 1875, BD: -250, CD: -1250, AB: -176.78 } }
