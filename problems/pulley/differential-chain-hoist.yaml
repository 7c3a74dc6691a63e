format: 1
title: Differential chain hoist
topic: pulley
tags: [stepped-drum, movable-pulley, symbolic, us]
difficulty: 4
units: { length: in, force: lb }
parameters:
  W: { from: 400, to: 1000, step: 20, unit: lb }
  R: { from: 6, to: 8, step: 0.25, unit: in }
  r: { from: 4.5, to: 6.5, step: 0.25, unit: in }
require: [0.7 * R < r < 0.86 * R]
statement: >-
  The two upper sheaves of a chain hoist, of radii $R$ = {{R}} and $r$ = {{r}}, are one casting that turns freely on
  the pin $O$. The chain cannot slip on them. From the hand it passes over the larger sheave, under the free pulley $B$
  and on to the smaller sheave, beyond which it hangs slack (not shown). Neglect the weights of the chain and the
  pulleys. Find the pull $P$ that holds a load $W$ = {{W}}, first as a formula in $W$, $R$ and $r$, and then as a number.
model:
  type: structure
  points: { O: [0, 0], B: [(r - R) / 2, -4 * R], E: [R, -2 * R] }
  bodies: { sheaves: { points: [O] } }
  supports: { O: pin }
  pulleys:
    large: { at: O, radius: R, fixedTo: sheaves }
    small: { at: O, radius: r, fixedTo: sheaves }
    lower: { at: B, radius: (R + r) / 2 }
  cables: { chain: [E, { over: large, wrap: ccw }, { over: lower, wrap: ccw }, { over: small, wrap: ccw }] }
  unknowns: [P]
  loads:
    - { at: B, weight: W }
    - { at: E, magnitude: P, direction: -90 deg }
answers:
  formula: { value: P, kind: symbolic, variables: [W, R, r], label: Formula for $P$, points: 2 }
  P: { value: P, unit: lb, label: Value of $P$ }
hints:
  - The two parts of the chain that hold $B$ have the same tension, but they act on opposite sides of $O$.
solution: >-
  Each of the two parts of the chain that hold $B$ carries $W/2$. Moments about $O$ for the upper sheaves give
  $PR + (W/2)\,r - (W/2)\,R = 0$, so $P = W(R - r)/(2R)$. The closer the two radii, the smaller the pull.
examples:
  # Each part carries W / 2. About O, P R + (W / 2) r = (W / 2) R.
  - { set: { W: 800, R: 8, r: 6.5 }, expect: { formula: W * (R - r) / (2 * R), P: 75 } }
