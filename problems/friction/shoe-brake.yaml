format: 1
title: Shoe brake on a hoist drum
topic: friction
tags: [brake, cylinder, si]
difficulty: 3
units: { length: mm }
parameters:
  sense: { oneOf: [cw, ccw], shownAs: { cw: clockwise, ccw: counter-clockwise } }
  M: { from: 30, to: 70, step: 5, unit: N*m }
  r: { from: 160, to: 220, step: 20, unit: mm }
  a: { from: 280, to: 340, step: 20, unit: mm }
  c: { from: 60, to: 100, step: 20, unit: mm }
  L: { from: 700, to: 900, step: 100, unit: mm }
  mu: { from: 0.35, to: 0.5, step: 0.05 }
statement: >-
  A {{sense}} couple of {{M}} acts on a drum of radius {{r}}, which turns on the bearing $O$. A light lever, pinned at
  $A$, presses a small shoe on to the top of the drum at $S$, where the coefficient of static friction is $\mu$ =
  {{mu}}. Find the least normal force at the shoe that holds the drum, and the force $P$ on the handle that gives it.
model:
  type: structure
  points: { A: [0, 0], B: [a, 0], C: [L, 0], S: [a, -c], O: [a, -c - r] }
  bodies: { lever: { points: [A, B, C, S] }, drum: { points: [O] } }
  supports: { A: pin, O: pin }
  contacts:
    shoe: { on: lever, against: drum, at: S, normal: 90 deg, friction: mu }
  unknowns: [P]
  loads:
    - { on: drum, couple: { when: sense == "ccw", then: M, else: -M } }
    - { at: C, magnitude: P, direction: -90 deg }
answers:
  N: { value: limits.P.atMin.contacts.shoe.normal, unit: N, label: Normal force $N$ }
  P:
    value: limits.P.min
    unit: N
    label: Force $P$
    mistakes:
      - id: friction-moment-omitted
        value: M / (mu * r) * a / L
        feedback: The shoe is below the line of the lever. Does the friction force pass through $A$?
hints:
  - The drum gives the friction force. On the lever it acts the other way, and it has a moment about $A$.
examples:
  # F = 60 / 0.2 = 300 N, so N = 750 N. The lever about A gives 800 P = 750 × 300 ± 300 × 80.
  - { set: { sense: cw, M: 60, r: 200, a: 300, c: 80, L: 800, mu: 0.4 }, expect: { N: 750, P: 311.25 } }
  - { set: { sense: ccw, M: 60, r: 200, a: 300, c: 80, L: 800, mu: 0.4 }, expect: { N: 750, P: 251.25 } }
