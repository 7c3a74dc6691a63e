export const solutions = {
  'solution.title': 'Solución paso a paso',
  'solution.hints': 'Pistas',
  'solution.data': 'Datos',
  'solution.data.intro': 'Expresa en unidades coherentes los datos que necesitan las respuestas.',
  'solution.answers': '{count:Respuesta|Respuestas}',
  'solution.word': '{label}: {value}.',
  'solution.reply': '{label} {value}.',
  'solution.label': '{label}',
  'solution.none': 'ninguna',
  'solution.holds': 'se cumple',
  'solution.fails': 'no se cumple',
  'solution.tension': 'tracción',
  'solution.compression': 'compresión',
  'solution.symbolic.keep':
    'Para obtener la fórmula, sigue el mismo desarrollo con {variables} como {variables:símbolo|símbolos}. Con los números de este problema debe dar:',
};
