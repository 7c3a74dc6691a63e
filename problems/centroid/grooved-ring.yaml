format: 1
title: Volume of a grooved ring
topic: centroid
difficulty: 4
tags: [pappus, composite-areas, si]
units: { length: mm }
parameters:
  groove: { oneOf: [semicircular, V-shaped, rectangular] }
  r: { from: 30, to: 60, step: 5, unit: mm }
  t: { from: 30, to: 45, step: 5, unit: mm }
  w: { from: 50, to: 70, step: 5, unit: mm }
  c: { from: 14, to: 20, step: 2, unit: mm }
statement: >-
  The rim of a sheave is made by turning the section shown through a full circle about the $x$ axis. The section is {{w}}
  wide and {{t}} deep, and its inner edge is {{r}} from the axis. The {{groove}} groove in the middle of its outer edge is
  {{c}} deep and twice as wide. Find the distance from the axis to the centroid of the section, and the volume of the rim.
model:
  type: area
  parts:
    - { shape: rectangle, corner: [-w / 2, r], width: w, height: t }
    - { when: groove == "semicircular", shape: sector, center: [0, r + t], radius: c, from: 180 deg, to: 360 deg, hole: true }
    - { when: groove == "V-shaped", shape: polygon, vertices: [[-c, r + t], [c, r + t], [0, r + t - c]], hole: true }
    - { when: groove == "rectangular", shape: rectangle, corner: [-c, r + t - c], width: 2 * c, height: c, hole: true }
answers:
  ybar: { value: centroid.y, unit: mm, label: '$\bar y$' }
  V: { value: revolved.x, unit: mm^3, label: 'Volume, $V$' }
hints:
  - By the theorem of Pappus, the volume is the area of the section times the distance that its centroid travels.
examples:
  # 2400 mm² at y = 60, less A at y = 80 − e; V = 2π ΣyA.
  # Semicircle: A = 200π, e = 80/3π. Vee: A = 400, e = 20/3. Rectangle: A = 800, e = 10.
  - { set: { groove: semicircular, r: 40, t: 40, w: 60, c: 20 }, expect: { ybar: 55.917, V: 6.2246e5 } }
  - { set: { groove: V-shaped, r: 40, t: 40, w: 60, c: 20 }, expect: { ybar: 57.333, V: 7.2047e5 } }
  - { set: { groove: rectangular, r: 40, t: 40, w: 60, c: 20 }, expect: { ybar: 55, V: 5.5292e5 } }
