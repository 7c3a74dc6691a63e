import { prattTruss } from './structures.js';

const { PI, sqrt, exp, atan, sin, cos, tan, hypot } = Math;
const deg = PI / 180;

const beam = (loads, rest = 'supports: { A: pin, B: roller }') =>
  `points: { A: [0, 0], C: [2, 0], B: [6, 0] }, bodies: { beam: { points: [A, C, B] } }, ${rest}, loads: [${loads}]`;

const block = (friction, loads, rest) =>
  `points: { A: [0, 0] }, contacts: { floor: { on: A, normal: 90 deg, friction: ${friction} } },
   loads: [{ at: A, weight: 100 }, ${loads}], ${rest}`;

/** 2 wide, of weight 100, and pushed at a height of 3. */
export const crate = (friction, push = 'P', rest = 'unknowns: [P]') =>
  `points: { L: [0, 0], R: [2, 0], G: [1, 2], T: [0, 3] }, bodies: { crate: { points: [G, T] } },
   contacts: { floor: { on: crate, at: [L, R], normal: 90 deg, friction: ${friction} } },
   loads: [{ at: G, weight: 100 }, { at: T, force: [${push}, 0] }], ${rest}`;

const bandBrake = `points: { O: [0, 0], A: [-0.2, -0.5], B: [0.2, -0.5], H: [0.8, -0.5] },
  bodies: { wheel: { points: [O] }, lever: { points: [A, B, H] } }, supports: { O: pin, A: pin },
  pulleys: { drum: { at: O, radius: 0.2, fixedTo: wheel, friction: 0.3 } }, cables: { band: [A, drum, B] },
  unknowns: [M], loads: [{ at: H, weight: 80 }, { on: wheel, couple: M }]`;

/** Structures with a closed form for each result: [model, results]. */
export const TEXTBOOK = {
  'a cantilever under a force and a couple': [
    beam('{ at: B, force: [30, -100] }, { on: beam, couple: 50 }', 'supports: { A: fixed }'),
    { 'reactions.A.x': -30, 'reactions.A.y': 100, 'reactions.A.moment': 550, 'reactions.A.magnitude': hypot(30, 100) },
  ],
  'an inclined roller': [
    beam('{ at: C, weight: 90 }', 'supports: { A: pin, B: { type: roller, normal: [-3, 4] } }'),
    { 'reactions.B.magnitude': 37.5, 'reactions.A.x': 22.5, 'reactions.B.moment': 0 },
  ],
  'a uniform load on part of a span': [beam('{ on: beam, from: C, to: B, intensity: 30 }'), { 'reactions.B.y': 80 }],
  'a trapezoidal load, written backwards': [
    beam('{ on: beam, from: B, to: A, intensity: [40, 10] }'),
    { 'reactions.A.y': 60, 'reactions.B.y': 90 },
  ],
  'a parabolic load': [
    beam('{ on: beam, from: A, to: B, intensity: s^2 }'),
    { 'reactions.B.y': 54, 'reactions.A.y': 18 },
  ],
  'a load that jumps': [beam('{ on: beam, from: A, to: B, intensity: "s < 1 ? 12 : 0" }'), { 'reactions.B.y': 1 }],
  'a load with no resultant': [beam('{ on: beam, from: A, to: B, intensity: [-10, 10] }'), { 'reactions.B.y': 10 }],
  'snow and wind on a rafter': [
    `points: { A: [0, 0], B: [4, 3] }, bodies: { rafter: { points: [A, B] } }, supports: { A: pin, B: roller },
     loads: [{ on: rafter, from: A, to: B, intensity: 10, projected: true },
       { on: rafter, from: A, to: B, intensity: 8, direction: [3, -4] }]`,
    { 'reactions.B.y': 20 + 25, 'reactions.A.x': -24 },
  ],
  'an unknown intensity': [
    beam(
      '{ on: beam, from: A, to: B, intensity: w * sin(pi * s / 6) }',
      'supports: { A: pin, B: roller }, unknowns: [w], given: { reactions.B.y: 60 }',
    ),
    { w: 10 * PI },
  ],
  'a beam between two pins, whose vertical reactions are still fixed': [
    beam('{ at: C, weight: 90 }', 'supports: { A: pin, B: pin }'),
    { 'reactions.A.y': 60, 'reactions.B.y': 30 },
  ],
  'a beam on two rollers, which no load moves': [
    beam('{ at: C, weight: 90 }', 'supports: { A: roller, B: roller }'),
    { 'reactions.A.y': 60, equilibrium: true },
  ],
  'a three-hinged arch': [
    `points: { A: [0, 0], D: [2, 3], C: [4, 3], B: [8, 0] }, supports: { A: pin, B: pin },
     bodies: { left: { points: [A, D, C] }, right: { points: [C, B] } }, loads: [{ at: D, weight: 120 }]`,
    { 'reactions.A.x': 40, 'reactions.B.y': 30, 'bodies.right.C.x': 40, 'bodies.left.C.magnitude': 50 },
  ],
  'a Pratt truss by sections': [prattTruss(6), { 'members.U2U3.force': -4.5, 'members.L3U2.force': 0.5 * sqrt(2) }],
  'a K truss': [
    `points: { A: [0, 0], B: [0, 4], C: [3, 0], D: [3, 4], M: [3, 2], E: [6, 0], F: [6, 4], N: [6, 2] },
     members: [A-C, B-D, C-M, M-D, A-M, B-M, C-E, D-F, E-N, N-F, C-N, D-N], supports: { A: pin, B: pin },
     loads: [{ at: E, weight: 40 }]`,
    { 'members.BD.force': 30, 'members.AC.force': -30, zeroForceMembers: ['CE', 'DF', 'NF'] },
  ],
  'a compound truss, in which no joint has only two unknowns': [
    `points: { A: [0, 0], B: [8, 0], C: [4, 8], D: [3, 2], E: [6, 2], F: [3, 4] },
     members: [A-B, B-C, C-A, D-E, E-F, F-D, A-D, B-E, C-F], supports: { A: pin, B: roller }, loads: [{ at: C, weight: 80 }]`,
    { 'members.AB.force': 20, 'members.DE.force': 0, 'members.CA.force': -20 * sqrt(5) },
  ],
  'a member outside a redundant panel': [
    `points: { A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3], E: [8, 0] }, supports: { A: pin, B: roller },
     members: [A-B, B-C, C-D, D-A, A-C, B-D, B-E, C-E], loads: [{ at: E, weight: 30 }]`,
    { 'members.CE.force': 50, 'reactions.B.y': 60 },
  ],
  'a redundant truss with one force given in terms of another': [
    `points: { A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3] }, members: [A-B, B-C, C-D, D-A, A-C, B-D],
     supports: { A: pin, B: roller }, loads: [{ at: C, force: [80, 0] }], given: { members.AC.force: -members.BD.force }`,
    { 'members.AC.force': 50, 'members.CD.force': 40 },
  ],
  'two unknown forces on a particle': [
    `points: { A: [0, 0] }, unknowns: [P, Q],
     loads: [{ at: A, weight: 100 }, { at: A, magnitude: P, direction: 30 deg }, { at: A, magnitude: Q, direction: 120 deg }]`,
    { P: 50, Q: 50 * sqrt(3) },
  ],
  'a load from the size of a reaction': [
    beam(
      '{ at: C, weight: P }, { at: B, force: [30, 0] }',
      'supports: { A: pin, B: roller }, unknowns: [P], given: { reactions.A.magnitude: 50 }',
    ),
    { P: 60 },
  ],

  'a sloping load from the size of a reaction': [
    beam(
      '{ at: C, magnitude: P, direction: [3, -4] }',
      'supports: { A: pin, B: roller }, unknowns: [P], given: { reactions.A.magnitude: 100 }',
    ),
    { P: 100 / hypot(0.6, (0.8 * 2) / 3) },
  ],

  'a cable with a knot': [
    `points: { A: [-4, 3], K: [0, 0], B: [3, 4] }, supports: { A: pin, B: fixed }, cables: { rope: [A, K, B] },
     loads: [{ at: K, weight: 100 }]`,
    { 'cables.rope.T1': 60, 'cables.rope.T2': 80, 'reactions.B.moment': 0 },
  ],
  'a tackle that passes twice over each small pulley': [
    `points: { U: [0, 4], D: [0, 1], H: [3, 0] }, supports: { U: pin }, unknowns: [P],
     pulleys: { top: { at: U, radius: 0 }, low: { at: D, radius: 0 } }, cables: { fall: [U, low, top, low, top, H] },
     loads: [{ at: D, weight: 200 }, { at: H, magnitude: P, direction: [3, -4] }]`,
    { P: 50, 'cables.fall.tension': 50, 'reactions.U.y': 240 },
  ],
  'two cables on one pulley': [
    `points: { O: [0, 0], A: [-1, -3], B: [1, -3], C: [-1, -5], D: [1, -5] }, supports: { O: pin, A: pin, C: pin },
     pulleys: { wheel: { at: O, radius: 1 } }, cables: { one: [A, wheel, B], two: [C, wheel, D] },
     loads: [{ at: B, weight: 10 }, { at: D, weight: 25 }]`,
    { 'cables.one.T1': 10, 'cables.two.T1': 25, 'reactions.O.y': 70 },
  ],
  'a stepped drum': [
    `points: { O: [0, 0], A: [-0.2, -2], B: [0.5, -2] }, bodies: { drum: { points: [O] } }, supports: { O: pin },
     pulleys: { hub: { at: O, radius: 0.2, fixedTo: drum }, rim: { at: O, radius: 0.5, fixedTo: drum } },
     cables: { lift: [{ over: hub, wrap: ccw }, A], pull: [B, { over: rim, wrap: ccw }] },
     unknowns: [P], loads: [{ at: A, weight: 100 }, { at: B, weight: P }]`,
    { P: 40, 'bodies.drum.O.y': 140 },
  ],
  'a differential hoist': [
    `points: { O: [0, 0], D: [-0.1, -5], H: [1, -3] }, bodies: { block: { points: [O] } }, supports: { O: pin },
     pulleys: { big: { at: O, radius: 1, fixedTo: block }, small: { at: O, radius: 0.8, fixedTo: block }, low: { at: D, radius: 0.9 } },
     cables: { chain: [H, big, low, { over: small, wrap: ccw }] }, unknowns: [P], loads: [{ at: D, weight: 1000 }, { at: H, weight: P }]`,
    { P: (1000 * (1 - 0.8)) / 2 },
  ],
  'a winch under a couple': [
    `points: { O: [0, 0], A: [0.25, -2] }, supports: { O: pin }, pulleys: { winch: { at: O, radius: 0.25 } },
     cables: { rope: [{ over: winch, wrap: cw }, A] }, unknowns: [M], loads: [{ at: A, weight: 80 }, { on: winch, couple: M }]`,
    { M: 20 },
  ],
  'a cable that runs straight past a rough post': [
    `points: { A: [-3, 0.1], O: [0, 0], B: [3, 0.1] }, supports: { A: pin }, pulleys: { post: { at: O, radius: 0.1, friction: 0.5 } },
     cables: { rope: [A, { over: post, wrap: cw }, B] }, loads: [{ at: B, force: [70, 0] }]`,
    { 'cables.rope.tension': 70, 'reactions.O.magnitude': 0 },
  ],
  'a rope over two pegs, one with its angle set': [
    `points: { A: [0, -2], B: [0, 0], C: [3, 0], D: [3, -2] }, unknowns: [P],
     pulleys: { first: { at: B, radius: 0, friction: 0.2 }, second: { at: C, radius: 0, friction: 0.3 } },
     cables: { rope: [A, first, { over: second, angle: 450 deg }, D] }, loads: [{ at: A, weight: 100 }, { at: D, weight: P }]`,
    {
      'limits.P.max': 100 * exp(0.85 * PI),
      'limits.P.atMin.cables.rope.T2': 100 * exp(-0.1 * PI),
      'limits.P.atMin.mode': 'slip',
    },
  ],
  'a band brake, either way round': [
    bandBrake,
    {
      'limits.M.max': 0.2 * 200 * (1 - exp(-0.3 * PI)),
      'limits.M.min': 0.2 * 200 * (1 - exp(0.3 * PI)),
      'cables.band.T2': 200,
    },
  ],
  'the least coefficient of a belt': [
    `points: { O: [0, 0], A: [-0.1, -1], B: [0.1, -1] }, pulleys: { post: { at: O, radius: 0.1, friction: mu } },
     cables: { rope: [A, { over: post, turns: 2 }, B] }, search: { mu: [0, 2] }, loads: [{ at: A, weight: 5000 }, { at: B, weight: 100 }]`,
    { 'limits.mu.min': Math.log(50) / (5 * PI) },
  ],
  'the fewest turns that hold a load': [
    `points: { O: [0, 0], A: [-0.1, -1], B: [0.1, -1] }, pulleys: { post: { at: O, radius: 0.1, friction: 0.3 } },
     cables: { rope: [A, { over: post, turns: n }, B] }, search: { n: [0, 10] }, loads: [{ at: A, weight: 5000 }, { at: B, weight: 100 }]`,
    { 'limits.n.min': (Math.log(50) / 0.3 - PI) / (2 * PI) },
  ],

  'a crate that slips': [crate(0.3), { 'limits.P.max': 30, 'limits.P.atMax.mode': 'slip' }],
  'a crate that tips': [
    crate(0.5),
    { 'limits.P.max': 100 / 3, 'limits.P.atMax.mode': 'tip', 'contacts.floor.normal': 100 },
  ],
  'a rough crate, pulled back': [
    crate('rough'),
    { 'limits.P.min': -100 / 3, 'limits.P.atMin.contacts.floor.x': 100 / 3 },
  ],
  'a crate that would tip': [
    crate(0.5, '40', ''),
    { equilibrium: false, 'contacts.floor.friction': 40, 'contacts.floor.limit': 50 },
  ],
  'a block that is lifted': [
    block(0.4, '{ at: A, force: [0, P] }', 'unknowns: [P]'),
    { 'limits.P.max': 100, 'limits.P.atMax.mode': 'lift', 'limits.P.atMax.contacts.floor.normal': 0 },
  ],
  'a rope that slackens': [
    `points: { A: [0, 2], B: [0, 0] }, supports: { A: pin }, cables: { rope: [A, B] }, unknowns: [P],
     loads: [{ at: B, weight: 60 }, { at: B, force: [0, P] }]`,
    { 'limits.P.max': 60, 'limits.P.atMax.mode': 'slack' },
  ],
  'a block that is pulled away from a wall': [
    `points: { A: [0, 0] }, unknowns: [P], loads: [{ at: A, weight: 100 }, { at: A, force: [P, 0] }],
     contacts: { floor: { on: A, normal: 90 deg, friction: 0.3 }, wall: { on: A, normal: 0, friction: 0.2 } }`,
    { 'limits.P.max': 30, 'limits.P.atMax.mode': 'slip', 'limits.P.atMax.contacts.wall.normal': 0 },
  ],
  'a wedge that lifts a block': [
    `points: { B: [0, 1], W: [0, 0] }, unknowns: [P], loads: [{ at: B, weight: 1000 }, { at: W, force: [-P, 0] }],
     contacts: { wall: { on: B, normal: 0, friction: 0.2 }, face: { on: B, against: W, normal: 100 deg, friction: 0.2 },
       floor: { on: W, normal: 90 deg, friction: 0.2 } }`,
    {
      'limits.P.max': (1000 * (tan(10 * deg + atan(0.2)) + 0.2)) / (1 - 0.2 * tan(10 * deg + atan(0.2))),
      'limits.P.atMax.mode': 'slip',
    },
  ],
  'a cylinder in a rough corner': [
    `points: { O: [1, 1], F: [1, 0], S: [0, 1] }, bodies: { drum: { points: [O] } }, unknowns: [M],
     contacts: { floor: { on: drum, at: F, normal: 90 deg, friction: 0.3 }, wall: { on: drum, at: S, normal: 0, friction: 0.3 } },
     loads: [{ at: O, weight: 100 }, { on: drum, couple: M }]`,
    { 'limits.M.max': (100 * 0.3 * 1.3) / 1.09, 'limits.M.atMax.contacts.floor.normal': 100 / 1.09 },
  ],
  'a block that is pulled from under a tied one': [
    `points: { A: [0, 1], B: [0, 0], S: [-3, 1] }, supports: { S: pin }, cables: { tie: [S, A] }, unknowns: [P],
     contacts: { top: { on: A, against: B, normal: 90 deg, friction: 0.3 }, floor: { on: B, normal: 90 deg, friction: 0.2 } },
     loads: [{ at: A, weight: 50 }, { at: B, weight: 100 }, { at: B, force: [P, 0] }]`,
    { 'limits.P.max': 15 + 30, 'limits.P.atMax.cables.tie.tension': 15, 'contacts.floor.normal': 150 },
  ],
  'a pull that is given to be at the point of slipping': [
    block(
      0.5,
      '{ at: A, magnitude: P, direction: [4, 3] }',
      'unknowns: [P], given: { contacts.floor.friction: contacts.floor.limit }',
    ),
    { P: 50 / 1.1 },
  ],
  'how far a climber gets up a ladder that is rough at both ends': [
    `points: { A: [0, 0], B: [3, 4], G: [0.6 * d, 0.8 * d] }, bodies: { ladder: { points: [G] } }, search: { d: [0, 5] },
     contacts: { floor: { on: ladder, at: A, normal: 90 deg, friction: 0.4 }, wall: { on: ladder, at: B, normal: 180 deg, friction: 0.25 } },
     loads: [{ at: G, weight: 110 }]`,
    {
      'limits.d.max': (40 * 4 + 10 * 3) / 66,
      'limits.d.atMax.contacts.wall.friction': 10,
      'limits.d.atMax.mode': 'slip',
    },
  ],
  'the least angle of a ladder': [
    `points: { A: [0, 0], B: { from: A, offset: [4, 0], rotate: a }, G: { from: A, offset: [2, 0], rotate: a } },
     bodies: { ladder: { points: [G] } }, search: { a: [0, 90 deg] }, loads: [{ at: G, weight: 100 }],
     contacts: { floor: { on: ladder, at: A, normal: 90 deg, friction: 0.4 }, wall: { on: ladder, at: B, normal: 180 deg } }`,
    { 'limits.a.min': atan(1 / 0.8), 'limits.a.max': 90 * deg },
  ],
  'the farthest that a ladder of given length can stand from a wall': [
    `points: { A: [0, 0], B: [d, sqrt(25 - d^2)], G: [d / 2, sqrt(25 - d^2) / 2] }, search: { d: [0, 8] },
     bodies: { ladder: { points: [G] } }, loads: [{ at: G, weight: 100 }],
     contacts: { floor: { on: ladder, at: A, normal: 90 deg, friction: 0.375 }, wall: { on: ladder, at: B, normal: 180 deg } }`,
    { 'limits.d.max': 3, 'limits.d.atMax.contacts.wall.normal': 37.5 },
  ],
  'the slope at which a tall block tips': [
    `points: { L: [0, 0], R: { from: L, offset: [1, 0], rotate: a }, G: { from: L, offset: [0.5, 1], rotate: a } },
     bodies: { block: { points: [G] } }, search: { a: [0, 80 deg] }, loads: [{ at: G, weight: 100 }],
     contacts: { slope: { on: block, at: [L, R], normal: a + 90 deg, friction: 0.7 } }`,
    { 'limits.a.max': atan(0.5), 'limits.a.atMax.mode': 'tip' },
  ],
  'the least coefficient of a ladder that is rough at both ends': [
    `points: { A: [0, 0], B: [3, 4], G: [1.5, 2] }, bodies: { ladder: { points: [G] } }, search: { mu: [0, 2] },
     contacts: { floor: { on: ladder, at: A, normal: 90 deg, friction: mu }, wall: { on: ladder, at: B, normal: 180 deg, friction: mu } },
     loads: [{ at: G, weight: 100 }]`,
    { 'limits.mu.min': 1 / 3, 'limits.mu.atMin.contacts.floor.normal': 90 },
  ],
  'the least pull that starts a block, at the best angle': [
    block(
      0.5,
      '{ at: A, magnitude: P, direction: a }',
      'unknowns: [P], search: { a: [0, 80 deg] }, given: { contacts.floor.friction: contacts.floor.limit }',
    ),
    { 'limits.P.min': 100 * sin(atan(0.5)), 'limits.P.atMin.a': atan(0.5) },
  ],
  'a least coefficient that lies on its bound': [
    block('mu', '{ at: A, force: [50, 0] }', 'search: { mu: [0.5, 1] }'),
    { 'limits.mu.min': 0.5, 'contacts.floor.normal': 100 },
  ],
  'no need of friction': [block('mu', '{ at: A, weight: 5 }', 'search: { mu: [0, 1] }'), { 'limits.mu.min': 0 }],
  'a range of angles far narrower than the samples': [
    `points: { A: [0, 0] }, search: { a: [0, 89 deg] }, contacts: { slope: { on: A, normal: a + 90 deg, friction: 0.001 } },
     loads: [{ at: A, force: [40, -100] }]`,
    { 'limits.a.min': atan(0.4) - atan(0.001), 'limits.a.max': atan(0.4) + atan(0.001) },
  ],
  'the one angle at which a smooth slope balances': [
    `points: { A: [0, 0] }, search: { a: [0, 89 deg] }, contacts: { slope: { on: A, normal: a + 90 deg } },
     loads: [{ at: A, force: [40, -100] }]`,
    { a: atan(0.4), 'limits.a.max': atan(0.4), 'contacts.slope.normal': hypot(40, 100), equilibrium: true },
  ],
  // One tension pulls both ways, so the two runs slope alike: (2 + 0.75 x) / (8 − x) = 0.75.
  'where a loaded pulley comes to rest on a cable': [
    `points: { A: [0, 0], B: [8, 2], C: [x, -0.75 * x] }, search: { x: [0.5, 7] }, supports: { A: pin, B: pin },
     pulleys: { block: { at: C, radius: 0 } }, cables: { line: [A, block, B] }, loads: [{ at: C, weight: 120 }]`,
    { x: 8 / 3, 'cables.line.tension': 120 / (2 * 0.6) },
  ],
  'the angle at which a bracket hangs from a pin': [
    `points: { O: [0, 0], A: { from: O, offset: [0, -1], rotate: a }, B: { from: O, offset: [1, -2], rotate: a } },
     bodies: { bracket: { points: [O, A, B] } }, supports: { O: pin }, search: { a: [-80 deg, 80 deg] },
     loads: [{ at: A, weight: 20 }, { at: B, weight: 20 }]`,
    { a: -atan(0.5 / 1.5) },
  ],
  'the depth at which a member has a given force': [
    `points: { A: [0, 0], B: [8, 0], C: [4, h] }, members: [A-B, B-C, A-C], supports: { A: pin, B: roller },
     loads: [{ at: C, weight: 60 }], search: { h: [0, 10] }, given: { members.AB.force: 40 }`,
    { h: 3, 'members.AC.force': -50 },
  ],
  'the least pull that holds a block on a slope, at the best angle': [
    `points: { A: [0, 0] }, contacts: { slope: { on: A, normal: 130 deg, friction: 0.25 } }, unknowns: [P],
     search: { a: [0, 90 deg] }, loads: [{ at: A, weight: 100 }, { at: A, magnitude: P, direction: a }]`,
    {
      'limits.P.min': 100 * (sin(40 * deg) - 0.25 * cos(40 * deg)) * cos(atan(0.25)),
      'limits.P.atMin.a': 40 * deg - atan(0.25),
    },
  ],
};
