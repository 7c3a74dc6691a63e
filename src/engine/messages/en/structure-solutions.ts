export const structureSolutions = {
  'statics.conventions': 'Conventions',
  'statics.conventions.signs':
    'Forces are positive to the right and upwards, and moments counter-clockwise. A negative result acts against the arrow on its diagram.',
  'statics.conventions.members':
    'Each member is drawn in tension, pulling on its joints, so a negative force is compression.',
  'statics.conventions.pairs':
    'Where two bodies meet, the forces on them are equal and opposite, and share one symbol.',
  'statics.conventions.pulleys': 'A cable has the same tension on both sides of a pulley that turns freely.',
  'statics.loads': 'The loads',
  'statics.anyWeight': 'The weight cancels from the result, so any value will do: take $W = {weight}$.',

  'statics.whole': 'The whole structure',
  'statics.stack': '{names} together',
  'statics.turnTo': '{title}:',
  'statics.quoted': '“{name}”',
  'statics.theBlock': 'the block',
  'statics.section': 'Section through {members}',
  'statics.section.intro': 'Cut the structure in two, and keep one side. The cut members pull on it.',
  'statics.body': 'Body “{name}”',
  'statics.withPulleys': 'Body “{name}” with the pulleys on it',
  'statics.pulley': 'The pulley at {name}',
  'statics.block': 'Block {name}',
  'statics.loneBlock': 'The block',
  'statics.joint': 'Joint {name}',
  'statics.point': 'Point {name}',
  'statics.cableEnd': 'The end of the cable',
  'statics.cableEnd.intro': 'The tension equals the load that the cable carries at its end:',
  'statics.zeroForce': 'Zero-force members',
  'statics.zeroForce.one':
    'At joint {joint}, all the other forces lie along one line, so nothing could balance {members}.',
  'statics.zeroForce.both':
    'At joint {joint}, only {members} could carry a force, and they are not in line, so neither does.',
  'statics.together': 'Solving {equations} together gives:',
  'statics.slopeAxes': 'Take $t$ along the surface and $n$ normal to it.',
  'statics.slopeOf': 'the slope of ${force}$',
  'statics.atAxles':
    'The tensions on a free pulley have no net moment about its axle, so they may be taken to act there.',
  'statics.crossing':
    'Take moments about the point $\\ast$ where the lines of two unknowns cross. Measured from {point}, it is at $x = {x}$, $y = {y}$.',
  'statics.normalPlace': 'The normal force at “{contact}” acts at a distance ${x}$ from {from}.',
  'statics.given': 'What is given',
  'statics.given.intro': 'The problem states that:',
  'statics.trial': 'A trial value',
  'statics.trial.intro':
    'Statics does not fix every force here, and equilibrium holds if any choice meets all the conditions. This one leaves the most to spare:',
  'statics.belt': 'Belt friction',
  'statics.belt.intro':
    'The cable is about to slip over “{pulley}” towards ${tight}$, so ${tight} = {loose}\\,e^{\\mu\\beta}$, where $\\beta$ is the angle of contact in radians.',
  'statics.resultant': 'Distributed loads',
  'statics.resultant.intro':
    'The load from {from} to {to} has a resultant $R$, the area of its diagram, which acts through the centroid of that area at $\\bar s$ from {from}.',
  'statics.resultant.projected':
    'The load from {from} to {to} is per horizontal length. Its resultant $R$ acts at $\\bar s$ from {from}, measured along the body.',
  'statics.resultant.couple': 'Here its two parts cancel, and leave only a couple.',
  'statics.asked': 'The forces that are asked for',
  'statics.summary': 'Tension and compression',
  'statics.summary.rest': 'Going on joint by joint gives the forces in the other members, as the figure shows.',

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
  'statics.assume.slip':
    'At “{contact}”, {name} is about to slip {way}, so the friction on it is $\\mu N$ and acts the other way.',
  'statics.assume.slipOn':
    'At “{contact}”, {name} is about to slip {way} relative to {other}, so the friction on it is $\\mu N$ and acts the other way.',
  'statics.assume.tip':
    'At “{contact}”, only the edge {point} still touches as tipping begins, so the normal force acts there.',
  'statics.assume.lift': 'The contact at “{contact}” is opening, so it carries no force.',
  'statics.assume.slack': '“{cable}” is going slack, so it has no tension.',
  'statics.way.left': 'to the left',
  'statics.way.right': 'to the right',
  'statics.way.up': 'upwards',
  'statics.way.down': 'downwards',
  'statics.way.upSlope': 'up the slope',
  'statics.way.downSlope': 'down the slope',
  'statics.governs': 'Which case governs',
  'statics.governs.case': 'Case',
  'statics.governs.max': 'As ${name}$ rises, the least of these is reached first, so the limit is set by {events}.',
  'statics.governs.min': 'As ${name}$ falls, the greatest of these is reached first, so the limit is set by {events}.',
  'statics.eliminate': 'Solving {equations} for ${name}$ gives:',
  'statics.reduce': 'Eliminating the forces from {equations} leaves one equation in ${name}$:',
  'statics.putBack': 'Putting this value in {equations} gives:',
  'statics.solveFor': 'At any ${name}$, solving {equations} for ${load}$ gives:',
  'statics.byTrial.title': 'The value of ${name}$',
  'statics.byTrial': 'The equations can then all be met at only one value of ${name}$, which is found by trial:',
  'statics.best':
    'The working below gives ${load}$ at any ${name}$. Repeating it over the range of ${name}$ shows that ${load}$ is most extreme at:',
  'statics.best.derivative': 'Its size is least where the derivative of the denominator is zero:',
  'statics.anyValue':
    'What is asked for here is the same at every ${name}$ that gives equilibrium, so take ${name} = {value}$.',
};
