format: 1
title: Tensioner for a railway's overhead line
topic: pulley
tags: [stepped-drum, movable-pulley, si]
difficulty: 3
units: { length: mm }
parameters:
  F: { from: 10, to: 20, step: 0.5, unit: kN }
  R: { from: 240, to: 320, step: 10, unit: mm }
  r: { from: 80, to: 110, step: 10, unit: mm }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A railway's contact wire must be kept at a tension of {{F}}. It pulls on the light, freely turning pulley $B$. A rope
  anchored at $A$ passes round $B$ and is wound on a drum of radius {{r}}; both of its parts are horizontal. The drum is
  fixed to a wheel of radius {{R}}, which turns freely on the bearing $O$ and carries a hanging stack of weights. Find the tension in the rope round $B$, and the
  mass $m$ of the stack. Take $g$ = {{g}}.
model:
  type: structure
  points: { O: [0, 0], B: [1000, r + 160], A: [-150, r + 320], E: [1400, r + 160], S: [-R, -650] }
  bodies: { tensioner: { points: [O] } }
  supports: { O: pin, A: pin }
  pulleys:
    wheel: { at: O, radius: R, fixedTo: tensioner }
    drum: { at: O, radius: r, fixedTo: tensioner }
    yoke: { at: B, radius: 160 }
  cables:
    rope: [A, yoke, { over: drum, wrap: ccw }]
    hanger: [{ over: wheel, wrap: ccw }, S]
    wire: [B, E]
  unknowns: [m]
  loads:
    - { at: E, magnitude: F, direction: 0 }
    - { at: S, weight: m * g }
answers:
  T: { value: cables.rope.tension, unit: kN, label: Tension in the rope round $B$ }
  m: { value: m, unit: kg, label: Mass $m$ }
hints:
  - Start with pulley $B$. Then take moments about $O$ for the drum and wheel together.
examples:
  # T = 12 / 2 kN. About O, m × 9.81 × 300 = 6000 × 100.
  - { set: { F: 12, R: 300, r: 100 }, expect: { T: 6, m: 203.87 } }
