format: 1
title: Belt pulley on a line shaft
topic: pulley
tags: [pulley-under-a-couple, us]
difficulty: 3
units: { length: in, force: lb }
parameters:
  sense: { oneOf: [cw, ccw], shownAs: { cw: clockwise, ccw: counter-clockwise } }
  M: { from: 40, to: 80, step: 5, unit: lb*ft }
  r: { from: 8, to: 12, step: 1, unit: in }
  T1: { from: 180, to: 260, step: 10, unit: lb }
  theta: { from: 15, to: 35, step: 5, unit: deg }
statement: >-
  A shaft applies a {{sense}} couple of {{M}} to a light belt pulley of radius {{r}}, which turns at a steady speed.
  The upper run of the belt is horizontal, with a tension of {{T1}}. The lower run slopes down at {{theta}}. The belt
  does not slip. Find the tension $T$ in the lower run, and the magnitude of the force on the bearing $O$.
model:
  type: structure
  points:
    O: [0, 0]
    U: [3 * r, r]
    L: { from: O, offset: [3 * r, -r], rotate: -theta }
  supports: { O: pin }
  pulleys: { wheel: { at: O, radius: r } }
  cables: { belt: [U, { over: wheel, wrap: ccw }, L] }
  unknowns: [T]
  loads:
    - { at: U, magnitude: T1, direction: 0 }
    - { at: L, magnitude: T, direction: -theta }
    - { on: wheel, couple: { when: sense == "ccw", then: M, else: -M } }
answers:
  T: { value: T, unit: lb, label: Tension $T$ }
  O: { value: reactions.O.magnitude, unit: lb, label: Force on the bearing $O$ }
hints:
  - At a steady speed the moments about $O$ balance. Mind the feet and the inches.
examples:
  # M / r = 720 / 10 = 72 lb, so T = 200 ± 72. Then O² = 200² + T² + 2 × 200 T cos 30°.
  - { set: { sense: cw, M: 60, r: 10, T1: 200, theta: 30 }, expect: { T: 272, O: 456.30 } }
  - { set: { sense: ccw, M: 60, r: 10, T1: 200, theta: 30 }, expect: { T: 128, O: 317.37 } }
