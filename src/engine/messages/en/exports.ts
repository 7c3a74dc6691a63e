export const exported = {
  'export.version': 'Version {number}',
  'export.key': 'Answer key',
  'export.name': 'Name',
  'export.title': 'Statics problems',
  'export.valueAt': 'Give its value when {values}.',
  'export.tensionPositive': 'Tension is positive.',
  'export.none': 'None of them',
};
