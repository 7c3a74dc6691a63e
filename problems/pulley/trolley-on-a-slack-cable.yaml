format: 1
title: Where a trolley comes to rest
topic: pulley
tags: [movable-pulley, rings-and-stays, si]
difficulty: 4
parameters:
  m: { from: 30, to: 80, step: 5, unit: kg }
  d: { from: 10, to: 14, step: 1, unit: m }
  slack: { from: 1, to: 3, step: 0.5, unit: m }
  L: { value: d + slack, unit: m }
  h: { from: 1, to: 2.5, step: 0.5, unit: m }
  g: { fixed: 9.81, unit: m/s^2 }
  theta: acos(d / L)
  x: (d - h / tan(theta)) / 2
statement: >-
  A light cable {{L}} long is tied to anchors $A$ and $B$, which are {{d}} apart horizontally, with $B$ higher by {{h}}.
  A load of mass {{m}} hangs from a small pulley $C$ that runs freely on the cable. For the position in which it comes
  to rest, find the angle $\theta$ between $AC$ and the horizontal, the tension in the cable, and the horizontal
  distance $x$ from $A$ to $C$. Take $g$ = {{g}}.
model:
  type: structure
  points: { A: [0, 0], B: [d, h], C: [x, -x * tan(theta)] }
  supports: { A: pin, B: pin }
  pulleys: { trolley: { at: C, radius: 0 } }
  cables: { cable: [A, trolley, B] }
  loads:
    - { at: C, weight: m * g }
answers:
  theta: { value: theta, unit: deg, label: Angle $\theta$ }
  T: { value: cables.cable.tension, unit: N, label: Tension $T$ }
  x: { value: x, unit: m, label: Distance $x$ }
figure:
  hide: [dimensions]
  angles: [{ at: A, to: C, label: $\theta$ }]
  dimensions:
    - { from: A, to: B, along: x }
    - { from: A, to: B, along: y }
    - { from: A, to: C, along: x, label: $x$ }
hints:
  - The tension is the same on both sides of the pulley. What does the horizontal balance of $C$ then say about the two slopes?
  - Add the horizontal projections of $AC$ and $CB$.
solution: >-
  The tension is the same on both sides of $C$, so its horizontal components balance only if both parts of the cable
  make the same angle $\theta$ with the horizontal. Their horizontal projections add up to the span $d$, so
  $\cos\theta = d/L$, where $L$ is the cable's length. The cable falls $x\tan\theta$ and then rises $(d - x)\tan\theta$
  to end a height $h$ above $A$, so $x = (d - h/\tan\theta)/2$.
examples:
  # cos θ = 12 / 13, so sin θ = 5 / 13. T = 490.5 / (2 sin θ), and x = (12 − 2 × 12 / 5) / 2.
  - { set: { m: 50, d: 12, slack: 1, h: 2 }, expect: { theta: 22.62, T: 637.65, x: 3.6 } }
