format: 1
title: Lighting batten on one rope
topic: pulley
tags: [movable-pulley, tackle, frame, us]
difficulty: 4
units: { length: ft, force: lb }
parameters:
  W: { from: 80, to: 200, step: 10, unit: lb }
  w: { from: 20, to: 50, step: 5, unit: lb }
  L: { from: 10, to: 16, step: 1, unit: ft }
statement: >-
  A uniform batten $AB$, {{L}} long and weighing {{w}}, hangs from a single rope. The rope is tied to the ceiling, and
  passes under the pulley at $A$ and over two fixed pulleys to the end $B$. The pulleys are light and turn freely. A
  lantern weighing {{W}} is clamped at $C$. Find the tension in the rope, and the distance $x$ from $A$ to $C$ for which
  the batten can hang level.
model:
  type: structure
  points: { A: [0, 0], C: [x, 0], G: [L / 2, 0], B: [L, 0], K: [-0.5, 6], D: [1, 5], E: [L - 0.5, 5] }
  search: { x: [0, L] }
  bodies: { batten: { points: [A, C, G, B] } }
  supports: { K: pin, D: pin, E: pin }
  pulleys: { lower: { at: A, radius: 0.5 }, near: { at: D, radius: 0.5 }, far: { at: E, radius: 0.5 } }
  cables: { rope: [K, lower, near, far, B] }
  loads:
    - { at: G, weight: w }
    - { at: C, weight: W }
answers:
  T: { value: cables.rope.tension, unit: lb, label: Tension $T$ }
  x: { value: x, unit: ft, label: Distance $x$ }
hints:
  - One rope has one tension. The vertical forces give it, wherever the lantern is.
examples:
  # Three parts hold 150 lb, so T = 50 lb. About A, 50 × 12 = 120 x + 30 × 6.
  - { set: { W: 120, w: 30, L: 12 }, expect: { T: 50, x: 3.5 } }
