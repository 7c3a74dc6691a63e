format: 1
title: Purlin on turned axes
topic: inertia
difficulty: 3
tags: [turned-axes, products, mohrs-circle, us]
units: { length: in }
parameters:
  b: { from: 3, to: 5.5, step: 0.5, unit: in }
  h: { from: 7, to: 12, step: 0.5, unit: in }
  theta: { from: 15, to: 40, step: 2.5, unit: deg }
statement: >-
  A timber purlin is {{b}} wide and {{h}} deep, with $x$ and $y$ as its axes of symmetry. It lies on a sloping roof, so its
  load acts along an axis $v$ that is turned {{theta}} counter-clockwise from $y$. Find the second moments and the product
  of inertia of the section about the turned axes $u$ and $v$.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [-b / 2, -h / 2], width: b, height: h }
  axes:
    turned: { origin: [0, 0], angle: theta }
figure:
  axes: { turned: [u, v] }
answers:
  Iu: { value: axes.turned.Ix, unit: in^4, label: '$I_u$' }
  Iv: { value: axes.turned.Iy, unit: in^4, label: '$I_v$' }
  Iuv: { value: axes.turned.Ixy, unit: in^4, label: '$I_{uv}$' }
hints:
  - Find $I_x$, $I_y$ and $I_{xy}$ first. As a check, $I_u + I_v = I_x + I_y$.
examples:
  # Ix = 576 and Iy = 64: 320 ± 256 cos 60°, and 256 sin 60°.
  - set: { b: 4, h: 12, theta: 30 }
    expect: { Iu: 448, Iv: 192, Iuv: 221.7 }
