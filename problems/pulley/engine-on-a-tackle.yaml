format: 1
title: Engine on a block and tackle
topic: pulley
tags: [tackle, si]
difficulty: 1
parameters:
  n: { oneOf: [2, 3, 4, 5, 6] }
  m: { from: 60, to: 170, step: 1, unit: kg }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A boat's engine of mass {{m}} hangs from the block and tackle shown. The sheaves are drawn side by side so that the
  rope can be followed. They turn freely, and the weight of the blocks is negligible. Find the pull $P$ that holds the
  engine. Take $g$ = {{g}}.
model: { preset: tackle, falls: n, load: m * g }
answers:
  P: { value: P, unit: N, label: Pull $P$ }
figure: { hide: [names] }
hints:
  - Cut the tackle between its blocks, and count the parts of the rope that pull up on the lower one.
examples:
  # Each of the n parts carries P, so P = 120 × 9.81 / n.
  - { set: { n: 3, m: 120 }, expect: { P: 392.4 } }
  - { set: { n: 4, m: 120 }, expect: { P: 294.3 } }
