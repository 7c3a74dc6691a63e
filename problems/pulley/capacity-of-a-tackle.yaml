format: 1
title: What a deckhand can hold
topic: pulley
tags: [tackle, us]
difficulty: 2
units: { length: in, force: lb }
parameters:
  n: { oneOf: [3, 4, 5, 6] }
  P: { from: 50, to: 110, step: 5, unit: lb }
  w: { from: 12, to: 30, step: 2, unit: lb }
statement: >-
  A deckhand can keep up a pull of {{P}} on the free end of the tackle shown. The lower block and its hook weigh $w$ =
  {{w}}. The sheaves turn freely, and the upper ones are light. Find the weight $Q$ of the heaviest cargo that she can
  hold, and the total downward force that the tackle then puts on the beam above it.
model: { preset: tackle, falls: n, load: Q + w, pull: P, radius: 3 in, unknowns: [Q] }
answers:
  Q: { value: Q, unit: lb, label: Weight $Q$ of the cargo }
  R:
    value: Q + w + P
    unit: lb
    label: Total force on the beam
    mistakes:
      - { id: pull-omitted, value: Q + w, feedback: The free end of the rope pulls down on the upper block too. }
solution: >-
  The lower block gives the cargo's weight. For the force on the beam, take the whole tackle as one free body: the beam
  holds up the cargo, the lower block and the deckhand's pull.
figure: { hide: [names] }
hints:
  - The free end does not hold up the lower block, but it does pull on the beam.
examples:
  # Q = n × 80 − 20. The beam carries n + 1 parts of the rope.
  - { set: { n: 4, P: 80, w: 20 }, expect: { Q: 300, R: 400 } }
  - { set: { n: 5, P: 80, w: 20 }, expect: { Q: 380, R: 480 } }
