export const geometrySolutions = {
  'shape.rectangle': 'a rectangle',
  'shape.rightTriangle': 'a right triangle',
  'shape.triangle': 'a triangle',
  'shape.polygon': 'a polygon',
  'shape.circle.whole': 'a circle',
  'shape.circle.half': 'a semicircle',
  'shape.circle.quarter': 'a quarter circle',
  'shape.circle.sector': 'a sector of a circle (its angle $\\Delta\\varphi$ is in radians)',
  'shape.ellipse.whole': 'an ellipse',
  'shape.ellipse.half': 'half an ellipse',
  'shape.ellipse.quarter': 'a quarter ellipse',
  'shape.ellipse.sector':
    'a sector of the ellipse $(a\\cos\\varphi,\\ b\\sin\\varphi)$ ($\\Delta\\varphi$ is in radians)',
  'shape.region': 'the area between two curves',
  'shape.given': 'a section whose properties are given',
  'shape.segment': 'straight, from ${from}$ to ${to}$',
  'shape.arc': 'an arc of ${angle}$ about ${center}$',
  'shape.curve': 'a curve',
  'shape.particle': 'a particle',
  'shape.rod': 'a slender rod',
  'shape.box': 'a rectangular block',
  'shape.cylinder': 'a cylinder',
  'shape.cone': 'a cone',
  'shape.sphere': 'a sphere',
  'shape.hemisphere': 'a hemisphere',
  'shape.revolution': 'a solid of revolution about the ${axis}$ axis',
  'shape.prism': 'a prism along the ${axis}$ axis',
  'shape.plate': 'a thin plate',
  'shape.plate.disc': 'a thin disc',
  'shape.plate.rectangle': 'a thin rectangular plate',

  'working.shape': 'The shape',
  'working.parts': 'The parts',
  'working.parts.caption': 'The parts, each numbered at its own centroid.',
  'working.parts.captionWithCentroid': 'The parts, each numbered at its own centroid. $C$ is that of the whole.',
  'working.onlyPart': 'It is {what}.',
  'working.part': 'Part {number} is {what}.',
  'working.holePart': 'Part {number} is a hole, so it is subtracted: {what}.',
  'working.withSizes': '{shape}, with {sizes}',
  'working.withVertices': '{shape} whose vertices are {vertices}',
  'working.bySymmetry': 'by symmetry',
  'working.numerically': 'evaluated numerically',
  'working.column.part': 'Part',
  'working.row.part': '{number}',
  'working.row.hole': '{number} (hole)',
  'working.sliceMoments':
    'Tables give its second moments about the centre of its arc. Move them to its centroid, which lies $e_x$ and $e_y$ from there.',
  'working.polygon':
    'Go round its vertices counter-clockwise, and add up these terms for the side from each vertex $k$ to the next.',
  'working.verticalStrip':
    'Take a vertical strip of width $dx$, from $y_1$ up to $y_2$. Its area is $dA = (y_2 - y_1)\\,dx$, and its centroid is halfway up it.',
  'working.horizontalStrip':
    'Take a horizontal strip of height $dy$, from $x_1$ across to $x_2$. Its area is $dA = (x_2 - x_1)\\,dy$, and its centroid is halfway along it.',
  'working.severalStretches': 'The curves cross or change on the way, so each stretch has its own integral.',
  'working.element.caption': 'A typical element.',

  'working.area': 'Area',
  'working.length': 'Length',
  'working.volume': 'Volume',
  'working.mass': 'Mass',
  'working.centroid': 'Centroid',
  'working.centreOfMass': 'Centre of mass',
  'working.centroid.intro': 'The first moment of the whole is the sum of those of its parts.',
  'working.homogeneous': 'The density is the same throughout, so weight each part by its volume.',
  'working.moments.origin': 'Second moments about the $x$ and $y$ axes',
  'working.moments.centroid': 'Second moments about the centroid',
  'working.moments.point': "Second moments about axes $x'$ and $y'$ through ${point}$",
  'working.parallelAxes':
    'Use the parallel-axis theorem. Each $d$ is measured from these axes to the centroid of the part.',
  'working.ownAxes': 'No centroid lies off the axis, so there is no parallel-axis term.',
  'working.turnedAxes': 'Turning the axes',
  'working.turnedAxes.intro':
    'The $u$ axis lies $\\theta = {angle}$ counter-clockwise from ${axis}$, and $v$ is square to it.',
  'working.principalAxes': 'Principal axes',
  'working.principalAxes.intro':
    'The principal axis $u$ lies ${angle}$ counter-clockwise from ${axis}$, and $v$ is square to it.',
  'working.mohr': "Mohr's circle",
  'working.mohr.intro': 'The points $({Ix},\\ {Ixy})$ and $({Iy},\\ -{Ixy})$ are the ends of a diameter.',
  'working.mohr.caption': "Angles on Mohr's circle are twice those between the axes.",
  'working.angle.near':
    'Since ${Ix} > {Iy}$, the axis of the greatest moment is the principal axis nearer to ${axis}$. Angles are positive counter-clockwise.',
  'working.angle.far':
    'Since ${Ix} < {Iy}$, the arctangent gives the axis of the least moment. That of the greatest is a quarter turn away. Angles are positive counter-clockwise.',
  'working.angle.equal':
    'Since ${Ix} = {Iy}$, the principal axes lie at $45^\\circ$ to ${axis}$. The greatest moment is clockwise from it if the product is positive.',
  'working.angle.any': 'The circle is a single point, so every axis is principal, ${axis}$ among them.',
  'working.polar': 'Polar moment',
  'working.gyration': '{count:Radius|Radii} of gyration',
  'working.modulus': 'Section modulus',
  'working.modulus.intro': 'The fibre farthest from the ${axis}$ axis is at $c = {distance}$.',
  'working.firstMoment': 'First moment',
  'working.firstMoment.intro':
    'The first moment about the ${axis}$ axis is the area times the signed distance from that axis to the centroid.',
  'working.origin': 'These axes cross at $(x_0,\\ y_0) = {point}$.',
  'working.pappus': 'The theorem of Pappus',
  'working.pappus.volume':
    'The volume swept about the ${axis}$ axis is the area times the distance that its centroid travels.',
  'working.pappus.surface':
    'The surface swept about the ${axis}$ axis is the length times the distance that its centroid travels.',

  'working.arc':
    'Half of its angle is $\\alpha = {radians}$ radians. Its centroid lies on its bisector, at $e$ from the centre.',
  'working.element': 'An element of it has length $dL = \\sqrt{1 + (d{v}/d{u})^2}\\,d{u}$.',

  'working.centreOf.cone': 'Its centroid is a quarter of its height from its base.',
  'working.centreOf.hemisphere': 'Its centroid is three eighths of its radius from its flat face.',
  'working.tilted':
    'Its own axis points along $\\mathbf u = {direction}$. Find its moments about that axis ($a$) and across it ($t$), then resolve them.',
  'working.gradedRod': 'At a distance $s$ from its start, an element has mass $dm = \\rho\\,ds$.',
  'working.disc': 'Slice it into discs of radius $r$ and volume $dV = \\pi r^2\\,d{axis}$.',
  'working.washer': 'Slice it into washers from radius $r_0$ to $r$, of volume $dV = \\pi (r^2 - r_0^2)\\,d{axis}$.',
  'working.discAboutAxis': 'A disc has $\\tfrac12 r^2\\,dm$ about its own axis.',
  'working.discAcrossAxis':
    'A disc has $(\\tfrac14 r^2 + {axis}^2)\\,dm$ about a transverse axis through the origin ($t$).',
  'working.section': 'Start with its section ($s$), as an area.',
  'working.sectionInPlane':
    "Start with its section ($s$), as an area whose own $x$ and $y$ are the body's ${u}$ and ${v}$.",
  'working.fromSection': 'Now go from the section to the body.',
  'working.inertia.origin': 'Inertia about axes through the origin',
  'working.inertia.centroid': 'Inertia about the centre of mass',
  'working.inertia.point': "Inertia about axes $x'$, $y'$ and $z'$ through ${point}$",
  'working.line': 'Inertia about the line',
  'working.line.intro': 'The unit vector along the line is $\\mathbf u = {direction}$.',
  'working.principalMoments': 'Principal moments',
  'working.tensor': 'They are the eigenvalues of the inertia tensor, in which the products take a minus sign.',
  'working.diagonal': 'Every product is zero, so these axes are principal already. In order of size:',
  'working.oneProduct':
    "Only one product is not zero, so ${axis}$ is a principal axis. The other two moments come from Mohr's circle in the ${plane}$ plane. In order of size:",
  'working.cubic': 'Its characteristic equation is $I^3 - K_1 I^2 + K_2 I - K_3 = 0$, where:',
  'working.roots': 'Its roots, in order of size, are:',
  'working.eigenvector':
    'The axis of ${moment}$ is the unit vector that solves $\\mathbf I\\,\\mathbf u = {moment}\\,\\mathbf u$, taken with its largest component positive.',
};
