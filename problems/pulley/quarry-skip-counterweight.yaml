format: 1
title: Counterweight for a quarry skip
topic: pulley
tags: [fixed-pulley, slope, si]
difficulty: 2
units: { force: kN }
parameters:
  W: { from: 6, to: 20, step: 0.5, unit: kN }
  theta: { from: 20, to: 40, step: 1, unit: deg }
statement: >-
  A skip weighing {{W}} runs with negligible friction on a track that rises at {{theta}}. Its cable is parallel to the
  track, and passes over the light, freely turning pulley $D$ to a counterweight. Find the weight $Q$ that balances the
  skip, the normal force from the track, and the magnitude of the force on the pulley's axle.
model: { preset: slope, angle: theta, weight: W, counterweight: Q, unknowns: [Q] }
answers:
  Q: { value: Q, unit: kN, label: Counterweight $Q$ }
  N: { value: contacts.slope.normal, unit: kN, label: Normal force $N$ }
  D: { value: reactions.D.magnitude, unit: kN, label: Force on the axle $D$ }
hints:
  - For the skip, take axes along the track and square to it.
  - Two equal tensions act on the pulley. What is the angle between them?
examples:
  # Q = 10 sin 30° and N = 10 cos 30°. The two parts of the cable are 60° apart, so D = 2 Q cos 30°.
  - { set: { W: 10, theta: 30 }, expect: { Q: 5, N: 8.6603, D: 8.6603 } }
