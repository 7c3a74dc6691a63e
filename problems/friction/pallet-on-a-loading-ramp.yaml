format: 1
title: Does the pallet stay on the ramp?
topic: friction
tags: [does-it-move, slope, us]
difficulty: 2
units: { length: ft, force: lb }
parameters:
  W: { from: 300, to: 500, step: 25, unit: lb }
  P: { from: 20, to: 300, step: 20, unit: lb }
  theta: { from: 20, to: 30, step: 5, unit: deg }
  mu: { from: 0.2, to: 0.3, step: 0.05 }
require: [contacts.slope.friction > 0.05 * W]
statement: >-
  A loaded pallet weighing {{W}} is set down on a ramp that rises at {{theta}}. A strap parallel to the ramp pulls it
  uphill with {{P}}. The coefficient of static friction is $\mu$ = {{mu}}. Find the size of the friction force that
  equilibrium would need, and the greatest friction force that the ramp can supply. Does the pallet stay at rest?
model: { preset: slope, angle: theta, weight: W, friction: mu, pull: P }
answers:
  F: { value: contacts.slope.friction, unit: lb, label: Friction needed }
  Fmax: { value: contacts.slope.limit, unit: lb, label: Greatest friction available }
  rests: { value: equilibrium, label: Does it stay at rest? }
hints:
  - Assume equilibrium, and treat the friction force as an unknown. It may act uphill or downhill.
examples:
  # The weight pulls 400 sin 30° = 200 lb downhill, and the ramp can supply 0.25 × 400 cos 30° = 86.6 lb.
  - { set: { W: 400, P: 140, theta: 30, mu: 0.25 }, expect: { F: 60, Fmax: 86.603, rests: 'yes' } }
  - { set: { W: 400, P: 300, theta: 30, mu: 0.25 }, expect: { F: 100, Fmax: 86.603, rests: 'no' } }
