export const structureSolutions = {
  'statics.conventions': 'Convenios',
  'statics.conventions.signs':
    'Las fuerzas son positivas hacia la derecha y hacia arriba, y los momentos en sentido antihorario. Un resultado negativo actúa en contra de la flecha de su diagrama.',
  'statics.conventions.members':
    'Cada barra se dibuja a tracción, tirando de sus nudos, así que una fuerza negativa es compresión.',
  'statics.conventions.pairs':
    'Donde se unen o se tocan dos cuerpos, las fuerzas sobre ellos son iguales y opuestas, y comparten símbolo.',
  'statics.conventions.pulleys': 'Un cable tiene la misma tensión a ambos lados de una polea que gira libremente.',
  'statics.loads': 'Las cargas',
  'statics.anyWeight': 'El peso se cancela en el resultado, así que sirve cualquier valor: toma $W = {weight}$.',

  'statics.whole': 'La estructura completa',
  'statics.stack': '{names} en conjunto',
  'statics.turnTo': '{title}:',
  'statics.quoted': '«{name}»',
  'statics.theBlock': 'el bloque',
  'statics.section': 'Sección por {members}',
  'statics.section.intro': 'Corta la estructura en dos y quédate con un lado. Las barras cortadas tiran de él.',
  'statics.body': 'Cuerpo «{name}»',
  'statics.withPulleys': 'Cuerpo «{name}» con sus poleas',
  'statics.pulley': 'La polea en {name}',
  'statics.block': 'Bloque {name}',
  'statics.loneBlock': 'El bloque',
  'statics.joint': 'Nudo {name}',
  'statics.point': 'Punto {name}',
  'statics.cableEnd': 'El extremo del cable',
  'statics.cableEnd.intro': 'La tensión es igual a la carga que soporta el cable en su extremo:',
  'statics.zeroForce': 'Barras de fuerza nula',
  'statics.zeroForce.one':
    'En el nudo {joint}, las demás fuerzas están sobre una misma recta, así que nada podría equilibrar a {members}.',
  'statics.zeroForce.both':
    'En el nudo {joint} solo {members} podrían soportar fuerza, y no están alineadas, así que ninguna lo hace.',
  'statics.together': 'Al resolver juntas {equations} se obtiene:',
  'statics.slopeAxes': 'Toma $t$ a lo largo de la superficie y $n$ normal a ella.',
  'statics.slopeOf': 'la inclinación de ${force}$',
  'statics.atAxles':
    'Las tensiones sobre una polea libre no dan momento neto respecto a su eje, así que pueden aplicarse en él.',
  'statics.crossing':
    'Toma momentos respecto al punto $\\ast$ donde se cortan las rectas de dos incógnitas. Medido desde {point}, está en $x = {x}$, $y = {y}$.',
  'statics.normalPlace': 'La fuerza normal en «{contact}» actúa a una distancia ${x}$ de {from}.',
  'statics.given': 'Los datos',
  'statics.given.intro': 'El enunciado indica que:',
  'statics.trial': 'Un valor de prueba',
  'statics.trial.intro':
    'La estática no fija aquí todas las fuerzas, y hay equilibrio si alguna elección cumple todas las condiciones. Esta es la que deja más margen:',
  'statics.belt': 'Rozamiento en la correa',
  'statics.belt.intro':
    'El cable está a punto de deslizar sobre «{pulley}» hacia ${tight}$, así que ${tight} = {loose}\\,e^{\\mu\\beta}$, donde $\\beta$ es el ángulo de contacto en radianes.',
  'statics.resultant': 'Cargas distribuidas',
  'statics.resultant.intro':
    'La carga de {from} a {to} tiene una resultante $R$, el área de su diagrama, que pasa por el centroide de esa área, a $\\bar s$ de {from}.',
  'statics.resultant.projected':
    'La carga de {from} a {to} es por unidad de longitud horizontal. Su resultante $R$ actúa a $\\bar s$ de {from}, medido a lo largo del cuerpo.',
  'statics.resultant.couple': 'Aquí sus dos partes se anulan y solo queda un par.',
  'statics.asked': 'Las fuerzas que se piden',
  'statics.summary': 'Tracción y compresión',
  'statics.summary.rest': 'Siguiendo nudo a nudo se obtienen las fuerzas en las demás barras, como muestra la figura.',

  'statics.check': '¿Puede mantenerse el equilibrio?',
  'statics.check.presses': 'En «{contact}», ${normal}$ empuja, así que el contacto se mantiene.',
  'statics.check.lifts': 'En «{contact}», ${normal}$ tendría que tirar, así que el contacto se abre.',
  'statics.check.grips':
    'En «{contact}», el rozamiento necesario, ${needed}$, no supera los ${most}$ disponibles, así que no desliza.',
  'statics.check.slips':
    'En «{contact}», el rozamiento necesario, ${needed}$, supera los ${most}$ disponibles, así que desliza.',
  'statics.check.stands': 'Queda dentro de la cara de «{contact}», que mide ${width}$, así que no vuelca.',
  'statics.check.tips': 'Queda fuera de la cara de «{contact}», que mide ${width}$, así que vuelca.',
  'statics.check.taut': 'En «{cable}», ${tension}$ es una tracción, así que sigue tenso.',
  'statics.check.slack': 'En «{cable}», ${tension}$ tendría que empujar, así que se afloja.',
  'statics.check.beltGrips': '${tension}$ no supera ese valor, así que el cable no desliza sobre «{pulley}».',
  'statics.check.beltSlips': '${tension}$ supera ese valor, así que el cable desliza sobre «{pulley}».',
  'statics.holds': 'Se cumplen todas las condiciones: hay equilibrio.',
  'statics.fails': 'Por tanto, no puede haber equilibrio.',
  'statics.unbalanced':
    'Ninguna combinación de fuerzas en apoyos, contactos y cables cumple todas las ecuaciones de equilibrio: las cargas mueven la estructura.',
  'statics.never':
    'Ningún valor de ${name}$ en su intervalo cumple todas las condiciones, así que no puede haber equilibrio.',

  'statics.limit': '${symbol}$: {events}',
  'statics.case': '${symbol}$, suponiendo {events}',
  'statics.events': '{events}',
  'statics.event.slip': 'deslizamiento en «{contact}»',
  'statics.event.tip': 'vuelco alrededor de {point}',
  'statics.event.lift': 'pérdida de contacto en «{contact}»',
  'statics.event.slack': 'aflojamiento de «{cable}»',
  'statics.event.belt': 'deslizamiento de «{cable}» sobre «{pulley}»',
  'statics.event.none': 'el valor que exige el equilibrio',
  'statics.assume.slip':
    'En «{contact}», {name} está a punto de deslizar {way}, así que el rozamiento que recibe vale $\\mu N$ y actúa en sentido contrario.',
  'statics.assume.slipOn':
    'En «{contact}», {name} está a punto de deslizar {way} respecto a {other}, así que el rozamiento que recibe vale $\\mu N$ y actúa en sentido contrario.',
  'statics.assume.tip':
    'En «{contact}», al empezar el vuelco solo toca la arista {point}, así que la fuerza normal actúa en ella.',
  'statics.assume.lift': 'El contacto en «{contact}» se abre, así que no transmite fuerza.',
  'statics.assume.slack': '«{cable}» se afloja, así que no tiene tensión.',
  'statics.way.left': 'hacia la izquierda',
  'statics.way.right': 'hacia la derecha',
  'statics.way.up': 'hacia arriba',
  'statics.way.down': 'hacia abajo',
  'statics.way.upSlope': 'pendiente arriba',
  'statics.way.downSlope': 'pendiente abajo',
  'statics.governs': 'Qué caso gobierna',
  'statics.governs.case': 'Caso',
  'statics.governs.max':
    'Al aumentar ${name}$ se alcanza primero el menor de estos valores, así que el límite lo fija el caso de {events}.',
  'statics.governs.min':
    'Al disminuir ${name}$ se alcanza primero el mayor de estos valores, así que el límite lo fija el caso de {events}.',
  'statics.eliminate': 'Al despejar ${name}$ de {equations} se obtiene:',
  'statics.reduce': 'Al eliminar las fuerzas de {equations} queda una ecuación en ${name}$:',
  'statics.putBack': 'Con este valor, de {equations} se obtiene:',
  'statics.solveFor': 'Para cualquier ${name}$, al despejar ${load}$ de {equations} se obtiene:',
  'statics.byTrial.title': 'El valor de ${name}$',
  'statics.byTrial':
    'Entonces las ecuaciones solo se cumplen todas para un valor de ${name}$, que se halla por tanteo:',
  'statics.best':
    'El desarrollo siguiente da ${load}$ para cualquier ${name}$. Al repetirlo en todo el intervalo de ${name}$, ${load}$ alcanza su extremo en:',
  'statics.best.derivative': 'Su módulo es mínimo donde se anula la derivada del denominador:',
  'statics.anyValue':
    'Lo que se pide aquí no cambia con ${name}$ mientras haya equilibrio, así que toma ${name} = {value}$.',
};
