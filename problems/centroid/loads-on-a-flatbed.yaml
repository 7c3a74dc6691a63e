format: 1
title: Three loads on a flatbed trailer
topic: centroid
difficulty: 1
tags: [particles, si]
parameters:
  mA: { from: 200, to: 600, step: 50, unit: kg }
  mB: { from: 700, to: 1200, step: 50, unit: kg }
  mC: { from: 150, to: 450, step: 50, unit: kg }
  a: { from: 0.8, to: 1.4, step: 0.2, unit: m }
  b: { from: 2.4, to: 3.2, step: 0.2, unit: m }
  c: { from: 4.4, to: 5.4, step: 0.2, unit: m }
  h: { from: 1.2, to: 1.6, step: 0.1, unit: m }
statement: >-
  A pump of mass {{mA}}, a generator of mass {{mB}} and a cable reel of mass {{mC}} ride on a flatbed trailer. Their
  centres of mass are {{a}}, {{b}} and {{c}} behind the headboard, and 0.5 m, {{h}} and 0.8 m above the deck. Treating
  them as particles, locate the centre of mass of the whole load. Measure $x$ from the headboard and $y$ up from the deck.
model:
  type: solid
  parts:
    - { shape: particle, at: [a, 0.5], mass: mA }
    - { shape: particle, at: [b, h], mass: mB }
    - { shape: particle, at: [c, 0.8], mass: mC }
answers:
  xbar: { value: centroid.x, unit: m, label: 'Distance behind the headboard, $\bar x$' }
  ybar: { value: centroid.y, unit: m, label: 'Height above the deck, $\bar y$' }
hints:
  - The centre of mass is an average of the three positions in which each counts in proportion to its mass.
examples:
  # Σm = 400 + 900 + 200 = 1500 kg; Σmx = 400 + 2700 + 1000 = 4100 kg·m; Σmy = 200 + 1260 + 160 = 1620 kg·m.
  - set: { mA: 400, mB: 900, mC: 200, a: 1, b: 3, c: 5, h: 1.4 }
    expect: { xbar: 2.7333, ybar: 1.08 }
