format: 1
title: Safe winched up a ramp
topic: friction
tags: [slip-or-tip, slope, us]
difficulty: 4
units: { length: in, force: lb }
parameters:
  W: { from: 500, to: 900, step: 50, unit: lb }
  theta: { from: 10, to: 20, step: 5, unit: deg }
  b: { from: 24, to: 32, step: 4, unit: in }
  h: { from: 48, to: 60, step: 6, unit: in }
  c: { from: 28, to: 44, step: 4, unit: in }
  mu: { from: 0.3, to: 0.45, step: 0.05 }
statement: >-
  A safe weighing {{W}} is {{b}} wide and {{h}} tall, with its centre of gravity $G$ at its middle. It stands on a ramp
  that rises at {{theta}}, with a coefficient of static friction $\mu$ = {{mu}}. A cable parallel to the ramp is
  attached {{c}} above it. Find the greatest pull $P$ that leaves the safe at rest. Beyond it, does the safe slip or tip?
model: { preset: slope, angle: theta, weight: W, friction: mu, width: b, height: h, cordHeight: c }
answers:
  P: { value: limits.P.max, unit: lb, label: Greatest pull $P$, points: 2 }
  first: { value: limits.P.atMax.mode, options: [slip, tip], label: Does it slip or tip? }
hints:
  - Find the pull that makes it slip and the pull that makes it tip, each as if the other could not happen.
  - When it is about to tip, the ramp acts only at the uphill corner. Both components of the weight have a moment there.
examples:
  # It slips at 600 (sin 15° + 0.4 cos 15°) = 387.11 lb, and tips at 600 (12 cos 15° + 24 sin 15°) / c = 10682 / c.
  - { set: { W: 600, theta: 15, b: 24, h: 48, c: 40, mu: 0.4 }, expect: { P: 267.04, first: tip } }
  - { set: { W: 600, theta: 15, b: 24, h: 48, c: 24, mu: 0.4 }, expect: { P: 387.11, first: slip } }
