export const geometrySolutions = {
  'shape.rectangle': 'un rectángulo',
  'shape.rightTriangle': 'un triángulo rectángulo',
  'shape.triangle': 'un triángulo',
  'shape.polygon': 'un polígono',
  'shape.circle.whole': 'un círculo',
  'shape.circle.half': 'un semicírculo',
  'shape.circle.quarter': 'un cuarto de círculo',
  'shape.circle.sector': 'un sector circular (su ángulo $\\Delta\\varphi$ va en radianes)',
  'shape.ellipse.whole': 'una elipse',
  'shape.ellipse.half': 'media elipse',
  'shape.ellipse.quarter': 'un cuarto de elipse',
  'shape.ellipse.sector':
    'un sector de la elipse $(a\\cos\\varphi,\\ b\\sin\\varphi)$ ($\\Delta\\varphi$ va en radianes)',
  'shape.region': 'el área entre dos curvas',
  'shape.given': 'una sección de propiedades conocidas',
  'shape.segment': 'un tramo recto, de ${from}$ a ${to}$',
  'shape.arc': 'un arco de ${angle}$ con centro en ${center}$',
  'shape.curve': 'una curva',
  'shape.particle': 'una partícula',
  'shape.rod': 'una varilla delgada',
  'shape.box': 'un bloque rectangular',
  'shape.cylinder': 'un cilindro',
  'shape.cone': 'un cono',
  'shape.sphere': 'una esfera',
  'shape.hemisphere': 'una semiesfera',
  'shape.revolution': 'un sólido de revolución en torno al eje ${axis}$',
  'shape.prism': 'un prisma paralelo al eje ${axis}$',
  'shape.plate': 'una placa delgada',
  'shape.plate.disc': 'un disco delgado',
  'shape.plate.rectangle': 'una placa rectangular delgada',

  'working.shape': 'La figura',
  'working.parts': 'Las partes',
  'working.parts.caption': 'Las partes, cada una numerada en su propio centroide.',
  'working.parts.captionWithCentroid': 'Las partes, cada una numerada en su propio centroide. $C$ es el del conjunto.',
  'working.onlyPart': 'Es {what}.',
  'working.part': 'La parte {number} es {what}.',
  'working.holePart': 'La parte {number} es un hueco, así que se resta: {what}.',
  'working.withSizes': '{shape}, con {sizes}',
  'working.withVertices': '{shape} de vértices {vertices}',
  'working.bySymmetry': 'por simetría',
  'working.numerically': 'calculada numéricamente',
  'working.column.part': 'Parte',
  'working.row.part': '{number}',
  'working.row.hole': '{number} (hueco)',
  'working.sliceMoments':
    'Las tablas dan sus momentos de inercia respecto al centro del arco. Trasládalos a su centroide, que está a $e_x$ y $e_y$ de ese centro.',
  'working.polygon':
    'Recorre sus vértices en sentido antihorario y suma estos términos para el lado que va de cada vértice $k$ al siguiente.',
  'working.verticalStrip':
    'Toma una franja vertical de ancho $dx$, de $y_1$ a $y_2$. Su área es $dA = (y_2 - y_1)\\,dx$ y su centroide está a media altura.',
  'working.horizontalStrip':
    'Toma una franja horizontal de altura $dy$, de $x_1$ a $x_2$. Su área es $dA = (x_2 - x_1)\\,dy$ y su centroide está en su punto medio.',
  'working.severalStretches':
    'Las curvas se cruzan o cambian por el camino, así que cada tramo lleva su propia integral.',
  'working.element.caption': 'Un elemento típico.',

  'working.area': 'Área',
  'working.length': 'Longitud',
  'working.volume': 'Volumen',
  'working.mass': 'Masa',
  'working.centroid': 'Centroide',
  'working.centreOfMass': 'Centro de masa',
  'working.centroid.intro': 'El primer momento del conjunto es la suma de los de sus partes.',
  'working.homogeneous': 'La densidad es la misma en todo el cuerpo, así que pondera cada parte por su volumen.',
  'working.moments.origin': 'Momentos de inercia respecto a los ejes $x$ e $y$',
  'working.moments.centroid': 'Momentos de inercia respecto al centroide',
  'working.moments.point': "Momentos de inercia respecto a los ejes $x'$ e $y'$ que pasan por ${point}$",
  'working.parallelAxes':
    'Usa el teorema de los ejes paralelos. Cada $d$ se mide desde estos ejes hasta el centroide de la parte.',
  'working.ownAxes': 'Ningún centroide queda fuera del eje, así que no hay término de ejes paralelos.',
  'working.turnedAxes': 'Giro de los ejes',
  'working.turnedAxes.intro':
    'El eje $u$ está a $\\theta = {angle}$ de ${axis}$ en sentido antihorario, y $v$ es perpendicular a él.',
  'working.principalAxes': 'Ejes principales',
  'working.principalAxes.intro':
    'El eje principal $u$ está a ${angle}$ de ${axis}$ en sentido antihorario, y $v$ es perpendicular a él.',
  'working.mohr': 'Círculo de Mohr',
  'working.mohr.intro': 'Los puntos $({Ix},\\ {Ixy})$ y $({Iy},\\ -{Ixy})$ son los extremos de un diámetro.',
  'working.mohr.caption': 'Los ángulos en el círculo de Mohr son el doble de los que forman los ejes.',
  'working.noProduct': 'El producto es cero, así que estos ejes ya son principales.',
  'working.angle.near':
    'Como ${Ix} > {Iy}$, el eje del momento máximo es el eje principal más próximo a ${axis}$. Los ángulos son positivos en sentido antihorario.',
  'working.angle.far':
    'Como ${Ix} < {Iy}$, el arcotangente da el eje del momento mínimo. El del máximo está a un cuarto de vuelta. Los ángulos son positivos en sentido antihorario.',
  'working.angle.equal':
    'Como ${Ix} = {Iy}$, los ejes principales forman $45^\\circ$ con ${axis}$. El del momento máximo queda en sentido horario si el producto es positivo.',
  'working.angle.any': 'El círculo se reduce a un punto, así que todo eje es principal, también ${axis}$.',
  'working.polar': 'Momento polar',
  'working.gyration': '{count:Radio|Radios} de giro',
  'working.modulus': 'Módulo resistente',
  'working.modulus.intro': 'La fibra más alejada del eje ${axis}$ está a $c = {distance}$.',
  'working.firstMoment': 'Primer momento',
  'working.firstMoment.intro':
    'El primer momento respecto al eje ${axis}$ es el área por la distancia, con signo, de ese eje al centroide.',
  'working.origin': 'Estos ejes se cortan en $(x_0,\\ y_0) = {point}$.',
  'working.pappus': 'Teorema de Pappus',
  'working.pappus.volume':
    'El volumen barrido en torno al eje ${axis}$ es el área por la distancia que recorre su centroide.',
  'working.pappus.surface':
    'La superficie barrida en torno al eje ${axis}$ es la longitud por la distancia que recorre su centroide.',

  'working.arc':
    'La mitad de su ángulo es $\\alpha = {radians}$ radianes. Su centroide está en la bisectriz, a una distancia $e$ del centro.',
  'working.element': 'Un elemento tiene longitud $dL = \\sqrt{1 + (d{v}/d{u})^2}\\,d{u}$.',

  'working.centreOf.cone': 'Su centroide está a un cuarto de la altura desde la base.',
  'working.centreOf.hemisphere': 'Su centroide está a tres octavos del radio desde la cara plana.',
  'working.tilted':
    'Su propio eje tiene la dirección $\\mathbf u = {direction}$. Halla sus momentos respecto a ese eje ($a$) y a uno transversal ($t$), y luego proyéctalos.',
  'working.gradedRod': 'A una distancia $s$ de su inicio, un elemento tiene masa $dm = \\rho\\,ds$.',
  'working.disc': 'Córtalo en discos de radio $r$ y volumen $dV = \\pi r^2\\,d{axis}$.',
  'working.washer': 'Córtalo en arandelas de radios $r_0$ y $r$, y de volumen $dV = \\pi (r^2 - r_0^2)\\,d{axis}$.',
  'working.discAboutAxis': 'Un disco aporta $\\tfrac12 r^2\\,dm$ respecto a su propio eje.',
  'working.discAcrossAxis':
    'Un disco aporta $(\\tfrac14 r^2 + {axis}^2)\\,dm$ respecto a un eje transversal por el origen ($t$).',
  'working.section': 'Empieza por su sección ($s$), como área.',
  'working.sectionInPlane':
    'Empieza por su sección ($s$), como un área cuyos $x$ e $y$ son los ejes ${u}$ y ${v}$ del cuerpo.',
  'working.fromSection': 'Pasa ahora de la sección al cuerpo.',
  'working.inertia.origin': 'Inercia respecto a ejes que pasan por el origen',
  'working.inertia.centroid': 'Inercia respecto al centro de masa',
  'working.inertia.point': "Inercia respecto a los ejes $x'$, $y'$ y $z'$ que pasan por ${point}$",
  'working.line': 'Inercia respecto a la recta',
  'working.line.intro': 'El vector unitario de la recta es $\\mathbf u = {direction}$.',
  'working.principalMoments': 'Momentos principales',
  'working.tensor': 'Son los valores propios del tensor de inercia, en el que los productos llevan signo menos.',
  'working.diagonal': 'Todos los productos son nulos, así que estos ejes ya son principales. De mayor a menor:',
  'working.oneProduct':
    'Solo un producto es distinto de cero, así que ${axis}$ es un eje principal. Los otros dos momentos salen del círculo de Mohr en el plano ${plane}$. De mayor a menor:',
  'working.cubic': 'Su ecuación característica es $I^3 - K_1 I^2 + K_2 I - K_3 = 0$, donde:',
  'working.roots': 'Sus raíces, de mayor a menor, son:',
  'working.eigenvector':
    'El eje de ${moment}$ es el vector unitario que cumple $\\mathbf I\\,\\mathbf u = {moment}\\,\\mathbf u$, con su mayor componente positiva.',
};
