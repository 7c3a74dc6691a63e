export const structureFeedback = {
  'mistake.componentForForce': 'Comprueba si hallaste la fuerza completa o solo una de sus componentes.',
  'mistake.slopeSidesSwapped':
    'Revisa cómo descompusiste la fuerza inclinada: ¿qué cateto del triángulo de pendiente corresponde a cada componente?',
  'mistake.componentsAdded':
    'Revisa cómo se combinan dos componentes perpendiculares para dar el módulo de una fuerza.',
  'mistake.tensionsAdded':
    'El cable tira de la polea en direcciones distintas, así que suma sus tensiones como vectores.',
  'mistake.resultantMisplaced':
    'Comprueba dónde actúa la resultante de la carga distribuida: halla el centroide de su diagrama y fíjate desde qué extremo mides.',
  'mistake.resultantSize':
    'Comprueba el valor de la resultante de la carga distribuida: es el área del diagrama de carga.',
  'mistake.coupleSense':
    'Compara el sentido del par en tu ecuación de momentos con el sentido que tomaste como positivo.',
  'mistake.loadOmitted': 'Comprueba que todas las cargas están en tu diagrama de cuerpo libre y en tus ecuaciones.',
  'mistake.reactionsSwapped': 'Comprueba respecto a qué apoyo tomaste momentos y que cada brazo se mide desde él.',
  'mistake.sharedEqually':
    'Los apoyos se reparten la carga por igual solo si es simétrica. Toma momentos para hallar la parte de cada uno.',
  'mistake.frictionDirection':
    'Revisa el sentido del rozamiento: ¿hacia dónde está a punto de deslizar cada superficie en el caso que se pide?',
  'mistake.frictionAtLimit':
    'El rozamiento vale μN solo cuando el deslizamiento es inminente. Si no, halla el rozamiento que exige el equilibrio.',
  'mistake.normalAsWeight':
    'Revisa la fuerza normal: hállala del equilibrio perpendicular a la superficie, con todas las fuerzas que tienen componente en esa dirección.',
  'mistake.tippingIgnored':
    'Comprueba todas las formas de perder el equilibrio: un cuerpo con dimensiones puede volcar además de deslizar.',
  'mistake.slippingIgnored':
    'Comprueba todas las formas de perder el equilibrio: un cuerpo puede deslizar además de volcar.',
  'mistake.tippingArm': 'Comprueba el brazo del peso respecto al punto en el que tomas momentos.',
  'mistake.wrongSurface': 'Puede deslizar más de una superficie. Resuelve cada caso y mira cuál se alcanza primero.',
  'mistake.frictionOmitted':
    'Comprueba que tus diagramas de cuerpo libre incluyen el rozamiento en cada superficie que no es lisa.',
  'mistake.ratioInverted': 'Revisa cómo relaciona el coeficiente de rozamiento la fuerza de rozamiento con la normal.',
  'mistake.strandCount': 'Aísla cada polea por separado y vuelve a contar los ramales de cable que tiran de ella.',
  'mistake.pulleyRadius':
    'Comprueba el brazo de palanca de cada cable: sale de la polea por el borde, a un radio del eje.',
  'mistake.radiiSwapped': 'Comprueba qué radio es el brazo de palanca de cada cable en el tambor.',
  'mistake.wrapInDegrees':
    'Revisa la unidad del ángulo de contacto: la fórmula del rozamiento en correas necesita radianes.',
  'mistake.wrapAngle':
    'Revisa el ángulo de contacto: sigue el cable desde que toca el tambor hasta que lo deja, contando 2π por cada vuelta completa.',
};
