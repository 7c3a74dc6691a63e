export const figures = {
  'figure.imageData':
    'an image must be a PNG, JPEG, GIF or WebP file written into the problem as data:image/png;base64,… An address or an SVG file is not taken.',
  'figure.noPoint': 'the figure names the point "{name}", which the model does not have. {suggestion}',
  'figure.noBody': 'the figure gives an outline to "{name}", which is not a body or a block. {suggestion}',
  'figure.noAxes': 'the figure gives letters to the axes "{name}", which the model does not have. {suggestion}',
  'figure.noParameter': '"{name}" is not a parameter, so it cannot be shown as a symbol. {suggestion}',
  'figure.noSuchThing': 'the figure has nothing called "{name}" to hide. {suggestion}',
  'figure.onlyBodies':
    'only a body of a structure can be drawn as a "{outline}". Give corners, or a centre and a radius.',
  'figure.tooFar': 'this place is too far from the body to be drawn with it. Check its units.',
  'figure.noAngle': 'this angle has no size. Move its vertex, or one of its sides.',
  'figure.noLength': 'this dimension has no length. Move one of its ends, or change `along`.',
};
