format: 1
title: Differential band brake
topic: friction
tags: [belt, brake, us]
difficulty: 5
units: { length: in, force: lb }
parameters:
  sense: { oneOf: [cw, ccw], shownAs: { cw: clockwise, ccw: counter-clockwise } }
  M: { from: 60, to: 140, step: 10, unit: lb*ft }
  r: { from: 8, to: 10, step: 1, unit: in }
  a: { oneOf: [2.5, 3], unit: in }
  L: { from: 26, to: 32, step: 2, unit: in }
  mu: { from: 0.2, to: 0.3, step: 0.05 }
statement: >-
  The load on a winch applies a {{sense}} couple of {{M}} to its brake drum, of radius {{r}}. A band passes over the top
  half of the drum, and its ends are tied at $B$ and $C$ to a light lever that is pinned at $A$. The coefficient of
  static friction is $\mu$ = {{mu}}. Find the least force $P$ on the handle that holds the drum, and the tensions in the
  band at that force.
model:
  type: structure
  points: { O: [r - a, 2 * r], A: [0, 0], B: [-a, 0], C: [2 * r - a, 0], D: [L, 0] }
  bodies: { wheel: { points: [O] }, lever: { points: [B, A, C, D] } }
  supports: { O: pin, A: pin }
  pulleys: { drum: { at: O, radius: r, fixedTo: wheel, friction: mu } }
  cables: { band: [B, drum, C] }
  unknowns: [P]
  loads:
    - { on: wheel, couple: { when: sense == "ccw", then: M, else: -M } }
    - { at: D, magnitude: P, direction: -90 deg }
answers:
  TB: { value: limits.P.atMin.cables.band.T1, unit: lb, label: Tension at $B$ }
  TC: { value: limits.P.atMin.cables.band.T2, unit: lb, label: Tension at $C$ }
  P: { value: limits.P.min, unit: lb, label: Least force $P$ }
hints:
  - The drum's moments give the difference of the tensions, and belt friction gives their ratio. Which end is the tight one?
examples:
  # The tensions differ by 1200 / 8 = 150 lb, in the ratio e^(0.3 π) = 2.5663: they are 95.765 and 245.77 lb.
  # The lever about A gives 30 P = 13 T_C − 3 T_B.
  - { set: { sense: cw, M: 100, r: 8, a: 3, L: 30, mu: 0.3 }, expect: { TB: 245.77, TC: 95.765, P: 16.922 } }
  - { set: { sense: ccw, M: 100, r: 8, a: 3, L: 30, mu: 0.3 }, expect: { TB: 95.765, TC: 245.77, P: 96.922 } }
