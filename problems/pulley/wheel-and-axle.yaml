format: 1
title: Wheel and axle of a sack hoist
topic: pulley
tags: [stepped-drum, us]
difficulty: 2
units: { length: in, force: lb }
parameters:
  W: { from: 100, to: 220, step: 10, unit: lb }
  r: { from: 4, to: 6, step: 0.5, unit: in }
  R: { from: 13, to: 20, step: 1, unit: in }
  theta: { from: 50, to: 70, step: 5, unit: deg }
statement: >-
  In a mill's sack hoist, a drum of radius {{r}} and a wheel of radius {{R}} are keyed together, and turn freely on the
  bearing $O$. Sacks weighing {{W}} hang from a rope wound on the drum. The miller pulls a rope wound on the wheel, at
  {{theta}} below the horizontal. Neglect the weight of the hoist. Find the pull $P$ that holds the sacks, and the
  magnitude of the force on the bearing.
model:
  type: structure
  points:
    O: [0, 0]
    S: [-r, -2 * R]
    E: { from: O, offset: [1.6 * R, R], rotate: -theta }
  bodies: { hoist: { points: [O] } }
  supports: { O: pin }
  pulleys:
    wheel: { at: O, radius: R, fixedTo: hoist }
    drum: { at: O, radius: r, fixedTo: hoist }
  cables:
    lift: [{ over: drum, wrap: ccw }, S]
    haul: [{ over: wheel, wrap: cw }, E]
  unknowns: [P]
  loads:
    - { at: S, weight: W }
    - { at: E, magnitude: P, direction: -theta }
answers:
  P: { value: P, unit: lb, label: Pull $P$ }
  O: { value: reactions.O.magnitude, unit: lb, label: Force on the bearing $O$ }
hints:
  - Take moments about $O$. A rope leaves a wheel along a tangent, so its arm is the radius, whatever its direction.
examples:
  # P = 200 × 4 / 16 = 50 lb. The bearing takes 50 cos 60° = 25 lb across and 200 + 50 sin 60° = 243.3 lb down.
  - { set: { W: 200, r: 4, R: 16, theta: 60 }, expect: { P: 50, O: 244.58 } }
