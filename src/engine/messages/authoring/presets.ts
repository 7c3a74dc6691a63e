export const presets = {
  'preset.unknown': 'there is no preset {name} for this place. {suggestion}',
  'preset.count': '{key} is {value}. Make it a whole number from {least} to {most}.',
  'preset.even': 'a K truss needs an even number of panels, and has {panels}. Add or remove one.',
  'preset.thickness': 'the section has no thickness. Give thickness, or both flange and web.',
  'preset.pullOrCounterweight': 'the cord has both a pull and a counterweight. Keep one.',
  'preset.blockSize': 'a block that can tip needs both a width and a height. Give both, or neither.',
};
