export const geometryFeedback = {
  'mistake.holeAdded': 'Look again at the holes. A hole takes material away, so its terms are subtracted in every sum.',
  'mistake.partOmitted':
    'A part seems to be missing from your sums. Check them against the figure, part by part, with any holes.',
  'mistake.centroidsAveraged':
    "The centroid is not the plain average of the parts' centroids. Weight each by how much of the whole it is.",
  'mistake.parallelAxisOmitted':
    "A table's formula holds about a part's own centroid. Where the axis asked for lies elsewhere, add the parallel-axis term.",
  'mistake.ownMomentOmitted':
    'The parallel-axis theorem has two terms. Check that each part also has its moment about its own centroid.',
  'mistake.productSign':
    'Check the sign of each part’s own product of inertia: it depends on which way the part faces.',
  'mistake.edgeMomentShifted':
    "The parallel-axis theorem starts from a part's centroid. Check that the formula you took from the table is not the one about an edge or an end.",
  'mistake.wrongAxis': 'Check where the axis asked for lies. Your answer fits an axis through another point.',
  'mistake.axesSwapped':
    'Check which axis is which. Your answer fits another one: a moment about an axis uses distances measured square to it.',
  'mistake.triangleCentroid':
    "Look again at where a triangle's centroid lies. The third is measured from a side, not from the tip.",
  'mistake.roundCentroid':
    "Look again at the rounded part's centroid: use the formula for an area, and measure from the centre of the arc, towards the curve.",
  'mistake.arcCentroid':
    "Look again at the arc's centroid. For a wire it is neither the centre of the circle nor the centroid of the area inside.",
  'mistake.coneCentroid':
    "Look again at where a cone's centroid lies. It is not a triangle's, and it is nearer the base than the apex.",
  'mistake.hemisphereCentroid':
    "Look again at where a hemisphere's centroid lies. It is not a semicircle's, and it is measured from the flat face.",
  'mistake.densityIgnored': 'The parts are not all of one density. Weight each by its mass, not its volume.',
  'mistake.stripArm':
    'Look again at your strip. It stretches all the way from the axis to the curve, so its area does not all lie at the curve.',
  'mistake.lobesCancelled':
    'The curves cross, and the area on both sides counts as positive. Split the integral where they meet.',
  'mistake.chordForCurve':
    'The wire is curved, so the straight line between its ends will not do. Integrate along its arc length.',
  'mistake.polarForAxial':
    'Check which moment is asked for. The polar moment is about the axis square to the area, and is the sum of the two in its plane.',
  'mistake.rootOmitted':
    'A radius of gyration is a length. Check the last step, from the moment of inertia to the radius.',
  'mistake.principalSwapped': 'There are two principal axes. Check which has the greatest moment and which the least.',
  'mistake.doubleAngle':
    "Angles on Mohr's circle, and in the equations for turned axes, are twice those between the axes. Check where you double and halve.",
  'mistake.rotationSense':
    'Check which way the axes are turned, and the sign with which the product of inertia enters your equations.',
  'mistake.wrongFibre':
    'The section reaches farther on one side of the axis than on the other. Use the distance to the farthest fibre.',
  'mistake.pappusPath':
    'The theorem of Pappus uses the whole distance that the centroid travels in one full turn. Look again at that path.',
};
