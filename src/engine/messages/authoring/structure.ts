export const structure = {
  'structure.tooManyPoints': 'this is over the limit of 500 points. Model a smaller part of the structure.',
  'structure.tooManyParts': 'this is over the limit of 100 entries. Model a smaller part of the structure.',
  'structure.tooMuchWork':
    'this structure is over the limit on solver work. Use fewer redundant members, contacts or unknowns.',
  'structure.empty': 'this structure has nothing in it but points. Add members, bodies, cables, contacts or loads.',
  'structure.others': '{count} more',

  'structure.unknownName': 'unknown {wanted} {name}. {suggestion}',
  'structure.wrongKind': '{name} is a {found}, but a {wanted} is needed here. {suggestion}',
  'structure.twice': '{name} is listed twice. Remove one.',
  'structure.nameTaken': '{name} names both a body and a pulley. Rename one.',
  'structure.negative': '{key} is {value}, and cannot be negative. Correct it, or narrow the ranges.',
  'structure.zeroDirection': 'the zero vector has no direction. Give an angle, or a vector such as [3, 4].',
  'structure.pointCycle':
    '{points:point|points} {points} {points:is|are} measured from {points:itself|one another}, which is circular. Give one a position.',

  'structure.memberForm': '"{text}" is not a member. Write two points with a hyphen between them, such as A-B.',
  'structure.memberLoop': 'member {text} joins a point to itself. Name two different points.',
  'structure.memberTwice': 'member {first} is listed twice, and the second is redundant. Remove one.',
  'structure.memberAmbiguous':
    'the member name {name} is ambiguous: it fits both {first} and {second}. Rename a point.',
  'structure.zeroMember': 'member {from}-{to} has zero length: its ends coincide. Move one of them.',

  'structure.normalNotRoller': 'only a roller has a normal. Remove it, or write type: roller.',
  'structure.fixedTwoBodies':
    'the fixed support at {point} could clamp any of {bodies}. Keep {point} for the one that it clamps, and give the others a pin at a second point in the same place.',
  'structure.supportOnNothing':
    'the support at {point} holds nothing: no member, body, pulley or cable names that point. Add {point} to the points of its body.',

  'structure.loadSize': 'this load has no size. Give it {keys}.',
  'structure.loadStray': 'a load with {size} takes {keys}, and not {key}. Remove it, or write a second load.',
  'structure.loadMissing': 'a load with {size} needs {missing} too. Add {missing:it|them}.',
  'structure.loadOnNothing':
    'the load at {point} acts on nothing: no member, body, pulley, cable or contact holds that point. Add {point} to the points of its body.',
  'structure.loadOnMember': '{name} is a two-force member, which is loaded only at its ends. Make it a body instead.',
  'structure.coupleOnFixedDrum':
    'drum {name} is fixed to the ground, so a couple on it does nothing. For a brake, make it fixedTo a body that is pinned at its centre.',
  'structure.zeroSpan': 'this distributed load has zero length: {from} and {to} coincide. Move one of them.',
  'structure.zeroProjection': 'this load is per horizontal length, but {from} to {to} has none. Remove projected.',
  'structure.intensityUndefined':
    'the intensity "{source}" is undefined or infinite along its span, where s runs from 0 to its length. Correct the formula.',

  'structure.woundNeedsWrap':
    'this cable ends on pulley {pulley}, so it is wound on it and needs a wrap. Write { over: {pulley}, wrap: cw } or ccw; to tie it to the axle, name the point instead.',
  'structure.needsWrap':
    'the cable is in line with the centre of pulley {pulley}, so it could pass on either side. Write { over: {pulley}, wrap: cw } or ccw.',
  'structure.noRun':
    'no straight run of cable leads from {from} to {to}: they coincide or overlap, or one lies inside the other. Move them apart, or use a smaller radius.',
  'structure.turns':
    'turns is {turns}, but must be a whole number from 0 up. For part of a turn, give the whole angle instead.',
  'structure.turnsAndAngle': 'angle is the whole angle of contact, so turns cannot add to it. Keep one of the two.',

  'structure.contactWithItself':
    'contact {name} is between {on} and itself. Name another body, or leave against out for the ground.',
  'structure.contactNeedsAt':
    'contact {name} does not say where it touches body {on}. Add at: one point, or two for a flat face.',
  'structure.zeroFace':
    'the face of contact {name} has zero length: {first} and {second} coincide. Give one point, or move them apart.',
  'structure.faceNotSquare':
    'the normal of contact {name} is not perpendicular to its face from {first} to {second}. Correct one or the other, or write two contacts.',
  'structure.roughHasNoLimit': 'contact {name} is rough, so its friction has no limit. Give it a coefficient.',

  'structure.notFree': '{name} is already a parameter or a result, so it cannot be solved for. Rename one.',
  'structure.unusedName':
    '{name} is declared but never used in the structure, so nothing can fix it. Use it, or remove it.',
  'structure.unknownMisplaced':
    'the {names:unknown|unknowns} {names} may stand only in the size of a load. For an angle, a length or a coefficient, use search.',
  'structure.unknownNotLinear': '"{source}" is not linear in {names}. Make the whole size the unknown, or use search.',
  'structure.searchOne': 'search takes one name, and has {names}. Make the others parameters or unknowns.',
  'structure.searchUnlike': 'the bounds of {name} have different dimensions. Check their units.',
  'structure.searchBounds':
    'the bounds of {name} leave nothing to search. Write the lower bound first, then a greater one.',
  'structure.givenUnknown': '{name} is not a force or moment of this structure, so it cannot be given. {suggestion}',
  'structure.givenUnlike': '"{source}" does not have the dimension of {name}. Check its units.',
  'structure.givenNotLinear':
    '"{source}" is not linear in the results that it uses. Use sums and multiples of signed results, such as .x and .y in place of a magnitude or friction.',
  'structure.givenContradicts':
    'the given results contradict equilibrium or each other: no state has them all. Remove one, or add an unknown load.',
  'structure.givenTwoStates':
    'two different states have this {name}, which is a size and has no sign. Give .x or .y instead, or ask for a limit.',
  'structure.givenSizeOpen':
    'the size {name} leaves the direction of that force open, so it fixes nothing. Give .x or .y instead.',

  'structure.tooFewMembers':
    'the truss is a mechanism, not rigid: {joints:joint|joints} {joints} can sway. {count} joints need {needed} members and reactions, and there are {present}. Add a diagonal or a support.',
  'structure.badlyBraced':
    'the truss is a mechanism, not rigid: {joints:joint|joints} {joints} can sway, although there are enough members and reactions. Brace each panel, and move any joint that is held only along one line.',
  'structure.badlySupported':
    'the truss is unstable: it is rigid in itself, but its supports let it slide or turn. Give it three reactions that are neither all parallel nor through one point, such as a pin and a roller. A fixed support on a joint of members is only a pin.',
  'structure.unbalanced':
    'the loads cannot balance, so there is no equilibrium: the structure is a mechanism in which they move {parts}. Add a support, a contact or an unknown load.',
  'structure.unbalancedCables':
    'the loads cannot balance, so there is no equilibrium: the structure is a mechanism in which they move {parts}. Add a support or an unknown load, and check that each hanging weight is exactly under the rim where its cable leaves the pulley.',
  'structure.cablePushes':
    'cable {name} would have to push, in compression, so it goes slack and there is no equilibrium. Make it a member, change the loads, or ask only for equilibrium.',
  'structure.contactPulls':
    'contact {name} would have to pull, so it lifts off and there is no equilibrium. Check the sense of its normal, change the loads, or ask only for equilibrium.',
  'structure.redundant':
    '{result} is statically indeterminate: there are redundant forces among {forces}. Remove a member or a restraint, add a given, or ask for a result that statics fixes.',
  'structure.frictionIndeterminate':
    '{result} is statically indeterminate: {forces} can share the load in many ways without slipping. Ask for it at a limit where they all slip, make a contact smooth, or add a given.',
  'structure.unknownNotFixed':
    'equilibrium does not fix {result}: it is indeterminate over a range. Ask for limits.{result}.min or .max, or add a given.',
  'structure.dependsOnUnknown':
    '{result} is indeterminate: it depends on {names}, which equilibrium does not fix. Add a given, or ask for limits.{name}.atMax.{result} or .atMin.',
  'structure.dependsOnSearch':
    '{result} is indeterminate: it depends on {name}, which equilibrium does not fix. Ask for limits.{name}.atMax.{result} or .atMin.',
  'structure.tensionsDiffer':
    'the tension in cable {name} differs from run to run. Ask for one of them: cables.{name}.T1, .T2 and so on.',

  'structure.neverHolds':
    'equilibrium can never hold: there is no equilibrium at any value of {name}, so it has no limits. Check its direction, or raise the friction.',
  'structure.searchNeverHolds':
    'there is no equilibrium at any value of {name} within its bounds. Widen them, or check the supports and contacts.',
  'structure.noMax':
    '{name} is unbounded, with no maximum: equilibrium holds however large it is, as when friction self-locks. Lower the friction, change the direction of the load, or ask for the minimum.',
  'structure.noMin':
    '{name} is unbounded, with no minimum: equilibrium holds however negative it is, as when friction self-locks. Lower the friction, change the direction of the load, or ask for the maximum.',
  'structure.cutOff':
    '{name} is unbounded within the search: equilibrium still holds past the bound, so statics sets no {end} there. Widen the bounds, or ask for the other limit.',
  'structure.modesTie':
    '{modes} begin at the same value of {name}, so neither comes first. Change the sizes or the friction.',
  'structure.noMode':
    'nothing slips, tips, lifts or slackens at this limit of {name}: the equations or the geometry set it. Ask for its value only.',

  'structure.closeVerdict':
    'whether equilibrium holds is so close that three-figure working could flip it. Move the ranges away from the limit.',
  'structure.closeMode':
    'another mode follows {mode} so closely in {name} that three-figure working could flip them. Move the ranges apart.',
  'structure.sensitiveLimit':
    'the limit of {name} is badly conditioned: it is so near zero or self-locking that rounding spoils it. Narrow the ranges.',
  'structure.nearlyMechanism':
    'the structure is badly conditioned, nearly a mechanism: its forces reach {factor} times the loads. Make its angles less flat.',
  'structure.doesNotHold':
    'the structure slips or tips, so the forces that are asked for never arise. Raise the friction, or ask for equilibrium too.',
};
