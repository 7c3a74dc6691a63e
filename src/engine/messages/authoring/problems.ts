export const problems = {
  'file.tooLarge': 'the file is too large: the limit is {kilobytes} KB. Split the problem, or attach a smaller image.',
  'file.encoding': 'the file is in a mixed or unknown encoding. Save it as UTF-8.',
  'file.control':
    'the file holds the control character U+{code}, so it is not plain text in a known encoding. Save it as UTF-8 text.',
  'file.empty': 'the file is empty. Start it with "format: 1", a title, a statement and answers.',
  'file.notMap': 'a problem is a set of keys and values. Start it with "format: 1", a title, a statement and answers.',
  'file.several': 'the file holds more than one YAML document. Keep one problem in a file.',
  'file.syntax': 'this is not valid YAML or JSON: {detail}. Check the indentation, brackets and quotes here.',
  'file.colon':
    'this is not valid YAML: {detail}. If the value holds ": ", put it in quotes; otherwise check the indentation.',
  'file.braces':
    'this is not valid YAML: {detail}. Put in quotes a value that starts with "{", holds ": ", or holds braces inside [ ] or { }.',
  'file.tab': 'YAML does not allow a tab as indentation. Use spaces.',
  'file.escape':
    'a backslash in double quotes starts an escape, which breaks TeX. Use single quotes, or double each backslash.',
  'file.comma':
    '"{value}" has an open bracket. Inside [ ] or { }, YAML splits a value at each comma: quote the whole expression, as in "hypot(a, b)".',
  'file.tooDeep':
    'the file is nested too deeply: the limit is {most} levels. Check for an alias that refers to itself.',
  'file.tooMany': 'the file is over the limit of {most} values once its aliases are expanded. Use fewer.',
  'file.alias': 'the alias *{name} has no anchor before it. Add &{name}, or quote the value.',
  'file.duplicate': 'the key {name} is a duplicate. Remove or rename one of the two.',
  'file.key': 'a key must be a plain word. Put a value that holds braces in quotes.',
  'file.tag': 'the YAML tag {tag} is not allowed: a problem file is plain data. Remove it, or put the value in quotes.',
  'file.value': '{found} is not a finite number. Give one.',

  'kind.number': 'a number',
  'kind.whole': 'a whole number',
  'kind.text': 'text',
  'kind.boolean': 'true or false',
  'kind.list': 'a list in [ ]',
  'kind.listOf': 'a list of {count}',
  'kind.emptyList': 'an empty list',
  'kind.map': 'keys and values',
  'kind.empty': 'empty',

  'schema.missing': '{field} is missing, and is required here. Add it.',
  'schema.unknownKey': 'unknown key {key}. {suggestion}',
  'schema.decimalComma':
    'a comma has split a number before "{key}". Write decimals with a point, and digits ungrouped.',
  'schema.type': '{field} is {found}. Give {wanted}.',
  'schema.value': '{field} cannot be {found}. {suggestion}',
  'schema.name': '{found} cannot be a name. Use letters, digits and _, and start with a letter.',
  'schema.tooMany': '{field} has too many entries: the limit is {bound}. Remove some.',
  'schema.tooFew': '{field} has too few entries: it is {found}. Give at least {bound}.',
  'schema.tooLong': '{field} is too long: the limit is {bound} characters. Shorten it.',
  'schema.blank': '{field} is blank. Fill it in.',
  'schema.atMost': '{field} is {found}. Make it at most {bound}.',
  'schema.below': '{field} is {found}. Make it less than {bound}.',
  'schema.atLeast': '{field} is {found}. Make it at least {bound}.',
  'schema.above': '{field} is {found}. Make it greater than {bound}.',
  'schema.positive': '{field} is {found}, and must be positive. Make it greater than 0.',
  'schema.negative': '{field} is {found}, and cannot be negative. Make it at least 0.',
  'schema.other': '{field} is not valid: {detail}.',

  'problem.format': 'this release reads problem format 1, and format is {found}. Write "format: 1".',
  'units.length': '{unit} is not a length. Use one such as m, mm, in or ft.',
  'units.force': '{unit} is not a force. Use one such as N, kN, lb or kip.',
  'units.mass': '{unit} is not a mass. Use one such as kg, slug or lbm.',
  'name.reserved': '{name} is a reserved name. Choose another.',
  'text.languages':
    '{field} must be text, or texts by language such as { en: …, es: … }. Quote a text that holds ": ".',
  'text.unknown':
    '"{name}" in double braces is not a parameter, so its value is unknown. {suggestion} To show a formula, make it a parameter.',
  'when.stray': '{key} stands beside "then". Move it inside "then".',

  'parameter.cycle':
    'parameters depend on each other in a circular way: {cycle} is a cycle. Give one of them values of its own.',
  'parameter.backwards': 'the range is empty: it runs from {from} down to {to}. Swap from and to.',
  'parameter.fine': 'the range is over the limit of {most} values. Use a larger step.',
  'parameter.mixed': '"{word}" is not a plain number. List only numbers, with their unit under "unit", or only words.',
  'parameter.wordUnit': '"{word}" is a word, so it has no unit. Remove the unit, or give plain numbers.',
  'parameter.bareAngle':
    '{name} is used as an angle but has no unit, so it would be in radians. Give it "unit: deg", or "unit: rad" if radians are meant.',
  'parameter.result': "the parameter {name} has the name of one of the model's results. Rename it.",
  'parameter.unknown': 'unknown parameter {name}. {suggestion}',
  'parameter.unset': 'the parameter {name} has no value in this variant. Draw the variant again.',
  'parameter.notNumber': '{name} is set to "{value}". Give a plain number, in the parameter\'s own unit.',
  'parameter.notWord': '{name} cannot be "{value}". {suggestion}',

  'answer.none': 'no answer is worth any points. Ask for at least one.',
  'answer.dimension':
    '"{source}" has the dimension of {found}, so its unit cannot be {unit}. Correct one or the other.',
  'answer.kind': 'this value cannot be an answer of kind {kind}. Write "kind: {natural}", or change the value.',
  'answer.components': 'the answer has {count} components. Give as many here.',
  'answer.strayKey': '{key} means nothing for an answer of kind {kind}. Remove it, or make the kind {kinds}.',
  'answer.unitOfKind': 'this unit has the wrong dimension for an answer of kind {kind}. Use one such as {example}.',
  'answer.percent': 'a relative tolerance is a share, and {found} would accept zero. Write 0.01 for 1%.',
  'answer.tolerance':
    'a tolerance has relative, absolute, both of those, sigFigs or decimals. Choose one of these forms.',
  'answer.repeatedOption': 'an option is listed twice. Remove one.',
  'answer.twoOptions': 'a condition has two options: the word for true, then the word for false. List two.',
  'answer.unknownOption': '{name} is not one of the options. {suggestion}',
  'answer.notOption': 'the right answer is "{value}", and the options are {options}. Add it to them.',
  'answer.variables': 'a symbolic answer needs variables. List the parameters that its formula may use.',

  'example.wrong':
    'the example expects {name} to be {expected}, and the model gives {found}. Correct one or the other.',
  'example.unknown': 'the example expects {name}, which is not an answer at these parameters. {suggestion}',
  'example.unsolved': 'this example cannot be solved: {reason}',

  'warning.offGrid': 'the steps do not land on "to": the last value drawn is {last}. Change to or step.',
  'warning.shadowed':
    'in "{source}", {name} is the variable of the curve, and hides the parameter {name}. Rename the parameter.',
  'warning.unitOrParameter':
    '"{number} {name}" is read with {name} as a unit, but {name} is also a parameter. Write {number} * {name} to multiply, or rename the parameter.',
  'warning.radians':
    '"{source}" takes a number with no unit as an angle in radians. If degrees are meant, give it the unit deg.',
  'warning.dimension':
    '"{source}" has the dimension of {found}, and fits {unit} only if a bare number in it has a unit. Write that unit, or correct the answer.',
  'warning.unshown':
    'the parameter {name} is used, but shown nowhere, so students cannot know it. Put {placeholder} in the statement.',
  'warning.unused': 'the parameter {name} is never used. Use it or remove it.',
  'warning.longValue':
    '{name} is shown with values as long as {value}. Add "sigFigs: 3" to round it, as shown and as used.',
  'warning.constant':
    'the answer {name} hardly varies: {value} is right in {percent}% of variants, so students can share it. Vary what it depends on.',
  'warning.unsound':
    '{percent}% of draws are unsound and are drawn again. Narrow the ranges or add a require. For example, {reason}',
  'warning.tex': 'KaTeX cannot typeset a formula in this text. Correct the TeX, or write a dollar sign as \\$.',
  'warning.borderline': 'no variant is free of this weakness: {reason}',
  'warning.mistake':
    'the mistake "{id}" gives an answer to {name} that is marked right in every variant tried. Change the ranges or tighten the tolerance.',

  'draw.broken': 'breaks {condition}',
  'draw.never': 'no draw meets the condition {condition}. Widen the ranges, or loosen the condition.',
  'draw.neverTogether':
    'no draw meets the condition {condition} together with the others. Widen the ranges, or loosen a condition.',
  'draw.allDoubtful': 'no draw is fair to set: {reason}',
  'draw.none': 'no variant could be drawn. Widen the ranges.',
};
