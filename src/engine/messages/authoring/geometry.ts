const OR_SIGNED_SUMS = 'or set "allowOverlap: true" for plain signed sums.';

export const geometry = {
  'geometry.part': 'part {number} ({shape})',
  'geometry.notPositive':
    '"{field}" is {value}, and must be positive: greater than zero. Change it, or its parameters\' ranges.',
  'geometry.emptyRange':
    '"{variable}" runs from {from} to {to}, so the range is reversed or empty. Put the smaller end first.',
  'geometry.noSweep': '"from" and "to" are the same direction, so no angle is swept. A full turn is from 0 to 360 deg.',
  'geometry.overFullTurn': '"from" and "to" are more than a full turn apart. Keep them within 360 deg of each other.',
  'geometry.overlap': `{parts} overlap near {place}, so that material counts twice. Move or trim one, ${OR_SIGNED_SUMS}`,
  'geometry.holeOutside': `{parts} is a hole that leaves the material near {place}. Keep it inside, ${OR_SIGNED_SUMS}`,
  'geometry.holesOverlap': `{parts} are holes that overlap near {place}, so that material is removed twice. Move or trim one, ${OR_SIGNED_SUMS}`,
  'geometry.crossesAxis':
    'the shape crosses the {axis} axis, so it would sweep through itself and the theorem of Pappus does not hold. Describe only what lies on one side of the axis.',
  'geometry.tooManyAxes': 'a model may name at most {most} axes.',
  'geometry.tooManyCurves': 'at most {most} parts may be given by formulas. Use standard shapes for the rest.',
  'geometry.samePoint': '"{first}" and "{second}" are the same point, so the part has no length. Move one of them.',
  'geometry.noDirection': 'a direction cannot be zero. Give a vector such as [0, 0, 1].',
  'geometry.outOfRange': '{name} is too large or too small to compute. Check the sizes, or choose other working units.',
  'geometry.littleLeft': 'the holes leave so little that three-figure working cannot find it',
  'geometry.noPrincipalAxis': 'the principal moments are equal, or nearly, so {name} has no one value',

  'curve.undefined':
    '"{source}" is undefined at {variable} = {at}: it has no value that is a real number. Narrow the range, or change the formula.',
  'curve.infinite':
    '"{source}" is infinite at {variable} = {at}, so the shape has no bound and its integrals may diverge. Keep the range away from there.',
  'curve.divergent':
    'an integral over this part diverges or does not settle: a curve runs off to infinity or oscillates too fast. Narrow the range, or change the formula.',
  'curve.tooManyPieces': 'the curves have more than {most} pieces. Split this part into several.',

  'area.regionRange': 'a region needs one range: "x: [a, b]" for curves in x, or "y: [a, b]" for curves in y.',
  'area.ellipseAngles': 'a slice of an ellipse needs both "from" and "to". Leave both out for a whole one.',
  'area.tooManyVertices': 'the polygons of one area may have at most {most} vertices in all.',
  'area.emptyRegion': 'the two curves coincide, so there is no area between them. Change one of them.',
  'area.flatPolygon': 'the vertices are collinear, so the polygon has no area. Move one off their line.',
  'area.crossingPolygon': `the polygon is self-intersecting: it crosses itself near {place}. List its vertices in order round the edge, ${OR_SIGNED_SUMS}`,
  'area.cancellingPolygon':
    'the polygon is self-intersecting: it crosses itself, and its loops cancel to no area. List its vertices in order round the edge.',
  'area.nothingLeft': 'the holes leave no area. Make them smaller, or check which parts have "hole: true".',
  'area.impossibleProduct':
    'no area has Ix = {Ix}, Iy = {Iy} and Ixy = {Ixy}: Ixy² is always less than Ix × Iy. Make Ixy smaller.',
  'area.impossibleMoments':
    'the parts add up to a second moment that is not positive, which no area has. Keep the holes inside the material.',
  'area.missing': '{name} needs a value that this "given" part lacks. It has no {missing}: add what the result needs.',
  'area.noFibre':
    'S{axis} needs the farthest fibre, and part {number} is "given", so it has no outline. Divide I{axis} by the distance in the answer\'s value instead.',

  'line.curveRange': 'a curve needs one range and one formula: "x: [a, b], y: f(x)", or "y: [a, b], x: f(y)".',
  'line.jump': 'the curve jumps at {variable} = {at}. Split it there, and add a segment if the wire bridges the gap.',
  'line.notPlane':
    'the line does not lie in one coordinate plane with the {axis} axis, so the theorem of Pappus does not hold. Describe its outline in the xy plane.',

  'solid.oneRange': 'this shape needs one range, along its axis: "x: [a, b]", "y: [a, b]" or "z: [a, b]".',
  'solid.massAndDensity': 'a part has a "mass" or a "density", not both. Remove one.',
  'solid.negativeCurve': '"{field}" is negative at {variable} = {at}. Narrow the range, or change the formula.',
  'solid.insideOut': '"innerRadius" exceeds "radius" at {variable} = {at}. Swap them, or narrow the range.',
  'solid.noVolume': 'the radii leave no volume. Make "radius" greater than zero, and than "innerRadius".',
  'solid.incompleteSection': 'a "given" part of a prism or plate needs all of its properties. Add {missing}.',
  'solid.nothingLeft':
    "the holes leave no mass. Make them smaller, or check their densities: a hole takes the model's unless it has its own.",
  'solid.impossibleMoments':
    'the parts add up to moments of inertia that no body has. Keep the holes inside the material, and no denser than it.',
  'solid.holeDensity':
    '{hole} is a hole of density {own}, cut from {host}, whose density is {needed}. Give the hole the "density" of the material that it removes.',
  'solid.massless': 'no part has any mass. Give one a positive "mass" or "density".',
  'solid.thin': 'particles, rods and plates have no volume. Ask for "mass", or use shapes with thickness.',
};
