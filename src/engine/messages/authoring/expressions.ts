export const expressions = {
  'suggest.nearest': 'Did you mean {name}?',
  'suggest.all': 'Use {names}.',
  'suggest.some': 'Use one such as {names}.',
  'suggest.none': 'None is defined that can be used here: define it first.',

  'unit.unknown': 'unknown unit {unit}. {suggestion}',
  'unit.unreadable': '"{unit}" cannot be read as a unit. Write one such as mm, kN*m or lb/ft^3.',

  'expression.tooLong':
    'this expression is too long: the limit is {most} characters. Move parts of it into parameters.',
  'expression.tooDeep':
    'this expression is nested too deeply: the limit is {most} levels. Move parts of it into parameters.',
  'expression.stray': '"{source}" has a "{found}" that does not belong there. Remove it, or complete the expression.',
  'expression.equals': '"{source}" has a single "=". Write == to compare, or give only the right-hand side.',
  'expression.comma': '"{source}" has a comma outside a function. Write decimals with a point, and digits ungrouped.',
  'expression.implicit': '"{source}" lacks an operator before "{found}". There is no implicit multiplication: write *.',
  'expression.unfinished': '"{source}" ends where a value should follow. Complete the expression.',
  'expression.unclosed': '"{source}" lacks a closing bracket. Add it.',
  'expression.conditional': '"{source}" has a "?" with no ":". Write test ? a : b.',
  'expression.chain': '"{source}" chains comparisons round more than a name. Join them with "and".',
  'expression.huge': '{found} is too large a number. Use a larger unit.',
  'expression.notUnit':
    'in "{source}", {word} follows a number but is not a unit. There is no implicit multiplication: write {number} * {word}.',
  'expression.misspeltUnit':
    'in "{source}", {word} follows a number but is not a unit. Write {number} {nearest}, or {number} * {word} to multiply.',
  'expression.unknownName': 'unknown name {name}. {suggestion}',
  'expression.gravity': 'For gravity, add the parameter g: { fixed: 9.81, unit: m/s^2 }, or 32.2 ft/s^2.',
  'expression.compoundUnit':
    'a number carries one simple unit, and {written} has two. Make it a parameter, with fixed and unit.',
  'expression.unknownFunction': 'unknown function {name}. {suggestion}',
  'expression.log': 'unknown function log, which may have either base. Write ln or log10.',
  'expression.unknownWord': '"{word}" can never match here. {suggestion}',
  'expression.arity': '{name} takes {wanted} {wanted:argument|arguments}, and has {given}. Correct the call.',
  'expression.unlike':
    '"{source}" adds or compares quantities of different dimensions, {first} and {second}. Check the formula and the units of its parameters.',
  'expression.notPure':
    '"{source}" uses a quantity of dimension {found} where a pure number or an angle is needed. Divide it by a like quantity.',
  'expression.notNumber': '"{source}" has a condition, word or set where a number is needed. Use test ? a : b.',
  'expression.notCondition': '"{source}" needs a condition here. Write a comparison such as a > 0.',
  'expression.mixedKinds': '"{source}" mixes numbers, words or conditions. Make both sides the same kind.',
  'expression.undefined':
    '"{source}" is undefined: it takes the root or logarithm of a negative number, divides 0 by 0, or the like. Narrow the ranges or add a require.',
  'expression.infinite':
    '"{source}" is infinite: it has a division by zero or overflows. Narrow the ranges or add a require.',

  'field.notNumber': '"{source}" is not a number. Give a number or an expression here.',
  'field.pureNumber': 'a pure number or an angle',
  'field.dimension': '"{source}" has the dimension of {found}, but {wanted} is needed here. Check its units.',
  'field.angleNotWanted': '"{source}" is an angle, but {wanted} is needed here. Check its units.',
  'field.bareAngle': 'the angle {number} has no unit. Write {number} deg, or {number} rad if radians are meant.',
};
