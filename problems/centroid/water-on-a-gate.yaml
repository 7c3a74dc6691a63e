format: 1
title: First moment of a submerged gate
topic: centroid
difficulty: 3
tags: [first-moments, us]
units: { length: ft, force: lb }
parameters:
  shape: { oneOf: [triangular, semicircular, trapezoidal] }
  b: { from: 4, to: 8, step: 0.5, unit: ft }
  h: { from: 3, to: 5, step: 0.5, unit: ft }
  d: { from: 1.5, to: 5, step: 0.5, unit: ft }
  gamma: { fixed: 62.4, unit: lb/ft^3 }
statement: >-
  A {{shape}} gate closes an opening in the vertical wall of a tank. Its top edge is {{b}} wide and lies {{d}} below the
  surface of the water, which is the $x$ axis. Find the first moment of the gate's area about that axis, with $y$ positive
  upwards. The water's force on the gate is $F = \gamma\,|Q_x|$, where $\gamma$ = {{gamma}}. Find that too.
model:
  type: area
  parts:
    - { when: shape == "triangular", shape: polygon, vertices: [[-b / 2, -d], [b / 2, -d], [0, -d - h]] }
    - { when: shape == "semicircular", shape: sector, center: [0, -d], radius: b / 2, from: 180 deg, to: 360 deg }
    - { when: shape == "trapezoidal", shape: rectangle, corner: [-b / 2, -d - h], width: b / 2, height: h }
    - { when: shape == "trapezoidal", shape: polygon, vertices: [[0, -d], [b / 2, -d], [0, -d - h]] }
answers:
  Qx: { value: Qx, unit: ft^3, label: 'First moment, $Q_x$' }
  F: { value: gamma * abs(Qx), unit: lb, label: 'Force on the gate, $F$' }
hints:
  - The first moment is the area times the $y$ coordinate of its centroid, which is negative here.
examples:
  # 9 ft² at y = −3.
  - { set: { shape: triangular, b: 6, h: 3, d: 2 }, expect: { Qx: -27, F: 1684.8 } }
  # 4.5π ft² at y = −(2 + 4/π).
  - { set: { shape: semicircular, b: 6, h: 3, d: 2 }, expect: { Qx: -46.274, F: 2887.5 } }
  # 9 ft² at y = −3.5 and 4.5 ft² at y = −3.
  - { set: { shape: trapezoidal, b: 6, h: 3, d: 2 }, expect: { Qx: -45, F: 2808 } }
