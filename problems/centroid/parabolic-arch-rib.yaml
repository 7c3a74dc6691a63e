format: 1
title: Parabolic arch rib
topic: centroid
difficulty: 5
tags: [wires, integration, si]
parameters:
  a: { from: 6, to: 15, step: 0.25, unit: m }
  h: { from: 4, to: 9, step: 0.25, unit: m }
statement: >-
  Half of a slender arch rib is lifted into place in one piece. Its centre line is $y = h\,(1 - x^2/a^2)$, from the crown
  at $x = 0$ to the foot at $x = a$, with $a$ = {{a}} and $h$ = {{h}}. Its section is uniform. Find its length, and the
  distance $\bar x$ at which the hook must be. You may evaluate the integrals numerically.
model:
  type: line
  parts:
    - { shape: curve, x: [0, a], y: h * (1 - x^2 / a^2) }
answers:
  L: { value: length, unit: m, label: 'Length, $L$' }
  xbar: { value: centroid.x, unit: m, label: '$\bar x$' }
hints:
  - A short piece of the rib is longer than $dx$. Use its slope and Pythagoras.
solution: >-
  The integrals below can also be done exactly. With $p = 2h/a$ for the slope at the foot, they are
  $L = \tfrac{a}{2}\,[\sqrt{1 + p^2} + (\sinh^{-1} p)/p]$ and $Q_y = a^2\,[(1 + p^2)^{3/2} - 1]/(3p^2)$.
examples:
  # The slope is −x/10. L = 5(√2 + asinh 1), and ∫x dL = (100/3)(2√2 − 1).
  - set: { a: 10, h: 5 }
    expect: { L: 11.478, xbar: 5.31 }
