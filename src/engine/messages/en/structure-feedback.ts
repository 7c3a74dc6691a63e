export const structureFeedback = {
  'mistake.componentForForce': 'Check whether you found the whole force or only one of its components.',
  'mistake.slopeSidesSwapped':
    'Look again at how you resolved the inclined force: which side of its slope triangle goes with each component?',
  'mistake.componentsAdded': 'Look again at how two perpendicular components combine into the size of a force.',
  'mistake.tensionsAdded': 'The cable pulls on the pulley in different directions, so add its tensions as vectors.',
  'mistake.resultantMisplaced':
    'Check where the resultant of the distributed load acts: find the centroid of its diagram, and note which end you measure from.',
  'mistake.resultantSize':
    'Check the size of the resultant of the distributed load: it is the area of the load diagram.',
  'mistake.coupleSense':
    'Check the sense of the couple in your moment equation against the sense that you took as positive.',
  'mistake.loadOmitted': 'Check that every load is on your free-body diagram and in your equations.',
  'mistake.reactionsSwapped':
    'Check which support you took moments about, and that each lever arm is measured from it.',
  'mistake.sharedEqually':
    'Supports share a load equally only when it is placed symmetrically. Take moments to find each share.',
  'mistake.frictionDirection':
    'Check the direction of friction: which way is each surface about to slide in the case that is asked for?',
  'mistake.frictionAtLimit':
    'Friction equals μN only on the point of slipping. Otherwise, find the friction that equilibrium needs.',
  'mistake.normalAsWeight':
    'Check the normal force: find it from equilibrium perpendicular to the surface, with every force that has a component that way.',
  'mistake.tippingIgnored':
    'Check every way in which equilibrium can fail: a body with a size can tip as well as slip.',
  'mistake.slippingIgnored': 'Check every way in which equilibrium can fail: a body can slip as well as tip.',
  'mistake.tippingArm': 'Check the lever arm of the weight about the point that you take moments about.',
  'mistake.wrongSurface': 'More than one surface can slip. Work out each case, and see which is reached first.',
  'mistake.frictionOmitted': 'Check that your free-body diagrams show friction at every surface that is not smooth.',
  'mistake.ratioInverted':
    'Look again at how the coefficient of friction relates the friction force to the normal force.',
  'mistake.strandCount': 'Isolate each pulley in turn, and count again the strands of cable that pull on it.',
  'mistake.pulleyRadius': 'Check the lever arm of each cable: it leaves a pulley at the rim, one radius from the axle.',
  'mistake.radiiSwapped': 'Check which radius is the lever arm of each cable on the drum.',
  'mistake.wrapInDegrees': 'Check the unit of the angle of contact: the belt friction formula needs radians.',
  'mistake.wrapAngle':
    'Check the angle of contact: follow the cable from where it meets the drum to where it leaves, counting 2π for each whole turn.',
};
