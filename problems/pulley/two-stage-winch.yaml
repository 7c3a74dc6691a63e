format: 1
title: Two-stage winch
topic: pulley
tags: [stepped-drum, pulley-under-a-couple, movable-pulley, si]
difficulty: 4
units: { length: mm }
parameters:
  m: { from: 400, to: 1200, step: 50, unit: kg }
  r1: { from: 120, to: 180, step: 20, unit: mm }
  R: { from: 360, to: 450, step: 30, unit: mm }
  r2: { from: 140, to: 200, step: 20, unit: mm }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A motor turns the drum $A$, of radius {{r1}}, which winds a horizontal cable off a wheel of radius {{R}}. The wheel is
  fixed to a drum of radius {{r2}} on the bearing $B$. A rope from that drum passes under the free pulley $C$, which
  carries a mass of {{m}}, and is anchored at $D$. Neglect all other weights. Find the tension in the horizontal cable,
  the counter-clockwise couple $M$ that holds the load, and the magnitude of the force on the bearing $B$. Take $g$ = {{g}}.
model:
  type: structure
  points: { A: [-1100, R - r1], B: [0, 0], C: [r2 + 220, -1050], D: [r2 + 440, -450] }
  bodies: { hoist: { points: [B] } }
  supports: { A: pin, B: pin, D: pin }
  pulleys:
    motor: { at: A, radius: r1 }
    wheel: { at: B, radius: R, fixedTo: hoist }
    drum: { at: B, radius: r2, fixedTo: hoist }
    block: { at: C, radius: 220 }
  cables:
    drive: [{ over: motor, wrap: cw }, { over: wheel, wrap: cw }]
    rope: [{ over: drum, wrap: cw }, block, D]
  unknowns: [M]
  loads:
    - { at: C, weight: m * g }
    - { on: motor, couple: M }
answers:
  T: { value: cables.drive.tension, unit: N, label: Tension in the horizontal cable }
  M: { value: M, unit: N*m, label: Couple $M$ }
  B: { value: reactions.B.magnitude, unit: N, label: Force on the bearing $B$ }
hints:
  - 'Work back from the load with three free bodies: pulley $C$, the wheel with its drum, and drum $A$.'
examples:
  # The rope carries 800 × 9.81 / 2 = 3924 N. T = 3924 × 160 / 400, M = 0.15 T, and B = √(3924² + T²).
  - { set: { m: 800, r1: 150, R: 400, r2: 160 }, expect: { T: 1569.6, M: 235.44, B: 4226.3 } }
