format: 1
title: Self-locking bracket on a post
topic: friction
tags: [least-coefficient, self-locking, si]
difficulty: 4
units: { length: mm }
parameters:
  W: { from: 200, to: 600, step: 50, unit: N }
  d: { from: 50, to: 70, step: 10, unit: mm }
  h: { from: 100, to: 160, step: 10, unit: mm }
  a: { from: 250, to: 400, step: 25, unit: mm }
statement: >-
  A light shelf bracket fits loosely round a vertical post {{d}} thick. Under load it touches the post only at $A$ and
  $B$, which are {{h}} apart vertically. A load of {{W}} acts at $C$, {{a}} from the near face of the post. Find the
  least coefficient of static friction $\mu$, the same at both points, for which the bracket does not slide down, and
  the normal force at $A$ with that coefficient.
model:
  type: structure
  points: { A: [-d, h], B: [0, 0], C: [a, h] }
  bodies: { bracket: { points: [A, B, C] } }
  search: { mu: [0, 1] }
  contacts:
    A: { on: bracket, at: A, normal: 180 deg, friction: mu }
    B: { on: bracket, at: B, normal: 0, friction: mu }
  loads:
    - { at: C, weight: W }
answers:
  N: { value: limits.mu.atMin.contacts.A.normal, unit: N, label: Normal force $N_A$ }
  mu: { value: limits.mu.min, label: Least coefficient $\mu$ }
hints:
  - The two normal forces are equal. When the bracket is about to slide, so are the two friction forces.
examples:
  # Each point gives 200 N of friction. About B: 120 N = 400 × 300 + 200 × 60, so N = 1100 N and μ = 200 / 1100.
  - { set: { W: 400, d: 60, h: 120, a: 300 }, expect: { N: 1100, mu: 0.18182 } }
