import { mistakeNames } from './mistake-names.js';

export const marking = {
  ...mistakeNames,

  'reading.invalid': '{cause} {expected}',
  'reading.tooLong': 'Una respuesta puede tener {most} caracteres como máximo.',
  'reading.tooMany': 'Una respuesta puede tener como máximo {most} números, signos y nombres.',
  'reading.tooDeep': 'Los paréntesis y las potencias admiten {most} niveles como máximo.',
  'reading.notAsked': 'Este problema no pide nada llamado «{name}».',
  'reading.unknownWord': '«{found}» no es una unidad ni una función que se pueda leer aquí.',
  'reading.unknownName': '«{found}» no está formado por las variables de esta fórmula.',
  'reading.stray': '«{found}» no se puede leer en ese lugar.',
  'reading.unfinished': 'La respuesta está incompleta.',
  'reading.brackets': 'Los paréntesis no están emparejados.',
  'reading.several': 'Parece haber más de un valor.',
  'reading.badNumber': '«{found}» no es un número: revisa los puntos y las comas.',
  'reading.twoReadings': '«{found}» puede significar {first} o {second}: escribe el que quieres decir.',
  'reading.divisor': 'No queda claro qué abarca la división: añade paréntesis, como en a/(2b) o (a/2)b.',
  'reading.exponent':
    '«e^» puede ser una potencia de diez o de e: escribe 2e3 para la primera o 2*exp(3) para la segunda.',
  'reading.powerOfTen':
    'Si es una potencia de diez, escríbela como en 2e3 o 2*10^3; si no, pon los factores entre paréntesis.',
  'reading.noValue':
    'Esto no tiene valor: divide entre cero, es demasiado grande o usa una función fuera de su dominio.',
  'reading.unlikeUnits': 'Las unidades de esta operación no dan el tipo de magnitud que se pide.',
  'reading.dimension': '{unit} mide otro tipo de magnitud.',
  'reading.unitRequired': 'Esta respuesta necesita su unidad.',
  'reading.signAndSense': 'El número y el sentido se contradicen: indica el signo o el sentido, no ambos.',
  'reading.noSense': 'Ese sentido no se puede leer aquí: omítelo y usa un signo si hace falta.',
  'reading.datum': 'Omite «{found}» y da el valor medido como lo pide el problema.',
  'reading.components': 'Esto no se puede leer como un vector de {count} componentes.',
  'reading.notOption': '«{found}» no es una de las opciones.',
  'reading.notMember': '«{found}» no es el nombre de una barra.',
  'reading.none': 'ninguna',

  'option.authored': '{text}',
  'option.yes': 'sí',
  'option.no': 'no',
  'option.slip': 'desliza',
  'option.tip': 'vuelca',
  'option.lift': 'se despega',
  'option.slack': 'se afloja',

  'expected.number': 'Escribe un número sin unidad.',
  'expected.quantity': 'Escribe un número en {unit} o en otra unidad del mismo tipo.',
  'expected.memberForce':
    'Escribe una fuerza en {unit} u otra unidad, con T o C, o con signo (la tracción es positiva).',
  'expected.angle': 'Escribe un ángulo en grados (°) o en radianes (rad).',
  'expected.vector': 'Escribe un vector, como (3; −4){unit}, 3i − 4j{unit} o 5{unit} @ 30°.',
  'expected.spaceVector': 'Escribe un vector, como (3; −4; 2){unit} o 3i − 4j + 2k{unit}.',
  'expected.choice': 'Responde {options}.',
  'expected.set': 'Enumera las barras por sus nudos extremos, separadas por comas, o escribe «ninguna».',
  'expected.symbolic': 'Escribe una fórmula en función de {variables}.',

  'mistake.authored': '{feedback}',
  'mistake.either': '{first} Si no es eso: {second}',
  'mistake.sign': 'Revisa los signos: ¿qué sentido es positivo aquí, y lo respeta cada término?',
  'mistake.sense': 'Revisa la tracción y la compresión: una barra a tracción tira del nudo y se considera positiva.',
  'mistake.unitScale':
    'Revisa las unidades y las potencias de diez: convierte cada magnitud antes de combinarlas y escribe la unidad en que está tu número.',
  'mistake.angleUnit': 'Comprueba si tu ángulo está en grados o en radianes, y escribe su unidad.',
  'mistake.rounding':
    'Está cerca, pero no lo suficiente. Conserva más cifras en los cálculos y redondea solo al final.',
  'mistake.radianMode': 'Revisa el modo angular de la calculadora: parece haber tomado los grados por radianes.',
  'mistake.sineCosine':
    'Comprueba desde qué línea se mide cada ángulo y, por tanto, qué componente lleva el seno y cuál el coseno.',
  'mistake.diameter': 'Comprueba qué longitudes son radios y cuáles diámetros, y cuál necesita tu fórmula.',
  'mistake.massForWeight':
    'Comprueba dónde necesitas una masa y dónde un peso: se diferencian en la aceleración de la gravedad.',
  'mistake.componentsSwapped': 'Revisa el orden de las componentes: primero x y después y.',
  'mistake.carried': 'Esto se deduce de tus respuestas anteriores, pero arrastra un error de ellas. Revísalas primero.',
};
