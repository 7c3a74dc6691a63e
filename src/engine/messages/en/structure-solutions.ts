export const structureSolutions = {
  'statics.conventions': 'Conventions',
  'statics.conventions.signs':
    'Forces are positive to the right and upwards, and moments counter-clockwise. A negative result acts against the arrow on its diagram.',
  'statics.conventions.members':
    'Each member is drawn in tension, pulling on its joints, so a negative force is compression.',
  'statics.conventions.pulleys': 'A cable has the same tension on both sides of a pulley that turns freely.',

  'statics.whole': 'The whole structure',
  'statics.stack': '{names} together',
  'statics.turnTo': '{title}:',
  'statics.section': 'Section through {members}',
  'statics.section.intro': 'Cut the structure in two, and keep one side. The cut members pull on it.',
  'statics.body': 'Body “{name}”',
  'statics.pulley': 'Pulley “{name}”',
  'statics.block': 'Block {name}',
  'statics.joint': 'Joint {name}',
  'statics.point': 'Point {name}',
  'statics.zeroForce': 'Zero-force members',
  'statics.zeroForce.one':
    'At joint {joint}, all the other forces lie along one line, so nothing could balance {members}.',
  'statics.zeroForce.both':
    'At joint {joint}, only {members} could carry a force, and they are not in line, so neither does.',
  'statics.together': 'Solving the last {count} equations together gives:',
  'statics.slopeAxes': 'Take $t$ along the surface and $n$ normal to it.',
  'statics.crossing':
    'Take moments about the point $\\ast$ where the lines of two unknowns cross, at $x = {x}$, $y = {y}$.',
  'statics.normalPlace': 'The normal force at “{contact}” acts at a distance ${x}$ from {from}.',
  'statics.given': 'What is given',
  'statics.given.intro': 'The problem states that:',
  'statics.trial': 'A trial value',
  'statics.trial.intro':
    'Statics does not fix every force here, and equilibrium holds if any choice meets all the conditions. This one leaves the most to spare:',
  'statics.belt': 'Belt friction',
  'statics.belt.intro':
    'On the point of slipping over “{pulley}”, the greater tension is $e^{\\mu\\beta}$ times the smaller. The angle of contact is $\\beta = {angle}$, which the formula needs in radians.',
  'statics.resultant': 'Distributed loads',
  'statics.resultant.intro':
    'The load from {from} to {to} has a resultant $R$, the area of its diagram, which acts through the centroid of that area at $\\bar s$ from {from}.',
  'statics.resultant.projected':
    'The load from {from} to {to} is per horizontal length. Its resultant $R$ acts at $\\bar s$ from {from}, measured along the body.',
  'statics.resultant.couple': 'Here its two parts cancel, and leave only a couple.',
  'statics.asked': 'The forces that are asked for',
  'statics.summary': 'Tension and compression',
  'statics.summary.caption': 'The force in each member.',

  'statics.check': 'Can it hold?',
  'statics.check.presses': 'At “{contact}”, ${normal}$ is a push, so the contact holds.',
  'statics.check.lifts': 'At “{contact}”, ${normal}$ would be a pull, so the contact opens.',
  'statics.check.grips':
    'At “{contact}”, the friction that is needed, ${needed}$, is within the ${most}$ that is available, so it does not slip.',
  'statics.check.slips':
    'At “{contact}”, the friction that is needed, ${needed}$, is more than the ${most}$ that is available, so it slips.',
  'statics.check.stands': 'That is within the face of “{contact}”, which is ${width}$ long, so it does not tip.',
  'statics.check.tips': 'That is outside the face of “{contact}”, which is ${width}$ long, so it tips.',
  'statics.check.taut': 'In “{cable}”, ${tension}$ is a pull, so it stays taut.',
  'statics.check.slack': 'In “{cable}”, ${tension}$ would be a push, so it goes slack.',
  'statics.check.beltGrips': '${tension}$ is no more than that, so the cable does not slip over “{pulley}”.',
  'statics.check.beltSlips': '${tension}$ is more than that, so the cable slips over “{pulley}”.',
  'statics.holds': 'Every condition is met: equilibrium holds.',
  'statics.fails': 'So equilibrium cannot hold.',
  'statics.unbalanced':
    'No forces at the supports, contacts and cables satisfy all the equations of equilibrium: the loads move the structure.',
  'statics.never': 'No value of ${name}$ in its range meets every condition, so equilibrium cannot hold.',

  'statics.limit': '${symbol}$: {events}',
  'statics.case': '${symbol}$, supposing {events}',
  'statics.events': '{events}',
  'statics.event.slip': 'slipping at “{contact}”',
  'statics.event.tip': 'tipping about {point}',
  'statics.event.lift': 'loss of contact at “{contact}”',
  'statics.event.slack': 'slack in “{cable}”',
  'statics.event.belt': 'slipping of “{cable}” over “{pulley}”',
  'statics.event.none': 'the value that equilibrium needs',
  'statics.assume.slip': 'Where a surface is about to slip, friction is $\\mu N$, and acts against the slipping.',
  'statics.assume.tip': 'Where a body is about to tip, the normal force acts at the edge that it turns about.',
  'statics.assume.lift': 'A contact that is opening carries no force.',
  'statics.assume.slack': 'A cable that is going slack has no tension.',
  'statics.governs': 'Which case governs',
  'statics.governs.case': 'Case',
  'statics.governs.max': 'As ${name}$ rises, the least of these is reached first, so the limit is set by {events}.',
  'statics.governs.min': 'As ${name}$ falls, the greatest of these is reached first, so the limit is set by {events}.',
  'statics.eliminate': 'Eliminating the forces from these equations, and solving for ${name}$, gives:',
  'statics.byTrial.title': 'The value of ${name}$',
  'statics.byTrial': 'The equations can then all be met at only one value of ${name}$, which is found by trial:',
  'statics.best':
    'The working below gives ${load}$ at any ${name}$. Repeating it over the range of ${name}$ shows that ${load}$ is most extreme at:',
  'statics.anyValue':
    'What is asked for here is the same at every ${name}$ that gives equilibrium, so take ${name} = {value}$.',
};
