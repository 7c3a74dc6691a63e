format: 1
title: Does the tool chest slide?
topic: friction
tags: [does-it-move, si]
difficulty: 1
parameters:
  way:
    oneOf: [push, pull]
    shownAs: { push: pushes down on it, pull: pulls up on it }
  m: { from: 40, to: 70, step: 5, unit: kg }
  P: { from: 160, to: 320, step: 20, unit: N }
  theta: { from: 20, to: 35, step: 5, unit: deg }
  mu: { from: 0.3, to: 0.45, step: 0.05 }
  g: { fixed: 9.81, unit: m/s^2 }
statement: >-
  A low tool chest of mass {{m}} rests on a level floor, where the coefficient of static friction is $\mu$ = {{mu}}. A
  mechanic {{way}} with {{P}}, at {{theta}} to the horizontal. Find the normal force from the floor, and the friction
  force that equilibrium would need. Does the chest stay at rest? Take $g$ = {{g}}.
model:
  type: structure
  points: { A: [0, 0] }
  contacts:
    floor: { on: A, normal: 90 deg, friction: mu }
  loads:
    - { at: A, weight: m * g }
    - { at: A, magnitude: P, direction: { when: way == "pull", then: theta, else: -theta } }
answers:
  N: { value: contacts.floor.normal, unit: N, label: Normal force $N$ }
  F: { value: contacts.floor.friction, unit: N, label: Friction needed }
  rests: { value: equilibrium, label: Does it stay at rest? }
hints:
  - $\mu N$ is the most that friction can be. Find what it has to be from the horizontal forces, and compare the two.
examples:
  # N = 490.5 ± 200 sin 30° and F = 200 cos 30° = 173.2 N, against 0.4 N = 236.2 N pushed or 156.2 N pulled.
  - { set: { way: push, m: 50, P: 200, theta: 30, mu: 0.4 }, expect: { N: 590.5, F: 173.21, rests: 'yes' } }
  - { set: { way: pull, m: 50, P: 200, theta: 30, mu: 0.4 }, expect: { N: 390.5, F: 173.21, rests: 'no' } }
