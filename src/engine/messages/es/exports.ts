export const exported = {
  'export.version': 'Versión {number}',
  'export.key': 'Respuestas correctas',
  'export.name': 'Nombre',
  'export.title': 'Problemas de estática',
  'export.valueAt': 'Da su valor cuando {values}.',
  'export.tensionPositive': 'La tracción es positiva.',
  'export.none': 'Ninguna',
};
