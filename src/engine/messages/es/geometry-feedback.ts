export const geometryFeedback = {
  'mistake.holeAdded': 'Revisa los huecos. Un hueco quita material, así que sus términos se restan en todas las sumas.',
  'mistake.partOmitted':
    'Parece que falta una parte en tus sumas. Compáralas con la figura, parte por parte, sin olvidar los huecos.',
  'mistake.centroidsAveraged':
    'El centroide no es la media simple de los centroides de las partes. Pondera cada uno según lo que aporta al conjunto.',
  'mistake.parallelAxisOmitted':
    'La fórmula de la tabla vale respecto al centroide de cada parte. Si el eje pedido está en otro sitio, añade el término del teorema de los ejes paralelos.',
  'mistake.ownMomentOmitted':
    'El teorema de los ejes paralelos tiene dos términos. Comprueba que cada parte lleve también su momento respecto a su propio centroide.',
  'mistake.productSign':
    'Comprueba el signo del producto de inercia propio de cada parte: depende de cómo esté orientada.',
  'mistake.edgeMomentShifted':
    'El teorema de los ejes paralelos parte del centroide. Comprueba que la fórmula que tomaste de la tabla no sea la de un borde o un extremo.',
  'mistake.wrongAxis':
    'Comprueba por dónde pasa el eje pedido. Tu respuesta corresponde a un eje que pasa por otro punto.',
  'mistake.axesSwapped':
    'Comprueba cuál es cada eje. Tu respuesta corresponde a otro: el momento respecto a un eje usa distancias perpendiculares a él.',
  'mistake.triangleCentroid':
    'Revisa dónde está el centroide de un triángulo. El tercio se mide desde un lado, no desde la punta.',
  'mistake.roundCentroid':
    'Revisa el centroide de la parte redonda: usa la fórmula de un área y mide desde el centro del arco, hacia la curva.',
  'mistake.arcCentroid':
    'Revisa el centroide del arco. En un alambre no es el centro de la circunferencia ni el centroide del área encerrada.',
  'mistake.coneCentroid':
    'Revisa dónde está el centroide de un cono. No es el de un triángulo, y queda más cerca de la base que del vértice.',
  'mistake.hemisphereCentroid':
    'Revisa dónde está el centroide de una semiesfera. No es el de un semicírculo, y se mide desde la cara plana.',
  'mistake.densityIgnored':
    'No todas las partes tienen la misma densidad. Pondera cada una por su masa, no por su volumen.',
  'mistake.stripArm':
    'Revisa tu franja. Va desde el eje hasta la curva, así que su área no está toda a la altura de la curva.',
  'mistake.lobesCancelled':
    'Las curvas se cruzan, y el área cuenta como positiva a ambos lados. Divide la integral donde se cortan.',
  'mistake.chordForCurve':
    'El alambre es curvo, así que no sirve la recta entre sus extremos. Integra a lo largo del arco.',
  'mistake.polarForAxial':
    'Comprueba qué momento se pide. El polar es respecto al eje perpendicular al área, y es la suma de los dos de su plano.',
  'mistake.rootOmitted': 'Un radio de giro es una longitud. Revisa el último paso, del momento de inercia al radio.',
  'mistake.principalSwapped': 'Hay dos ejes principales. Comprueba cuál tiene el momento máximo y cuál el mínimo.',
  'mistake.doubleAngle':
    'Los ángulos del círculo de Mohr y de las ecuaciones de giro son el doble de los que forman los ejes. Revisa dónde duplicas y dónde divides por dos.',
  'mistake.rotationSense':
    'Comprueba en qué sentido giran los ejes y con qué signo entra el producto de inercia en tus ecuaciones.',
  'mistake.wrongFibre':
    'La sección llega más lejos a un lado del eje que al otro. Usa la distancia a la fibra más alejada.',
  'mistake.pappusPath':
    'El teorema de Pappus usa toda la distancia que recorre el centroide en una vuelta completa. Revisa ese recorrido.',
};
