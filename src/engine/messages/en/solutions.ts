export const solutions = {
  'solution.title': 'Worked solution',
  'solution.hints': 'Hints',
  'solution.data': 'Data',
  'solution.data.intro': 'Put the data that the answers need into consistent units.',
  'solution.answers': '{count:Answer|Answers}',
  'solution.word': '{label}: {value}.',
  'solution.reply': '{label} {value}.',
  'solution.label': '{label}',
  'solution.none': 'none',
  'solution.holds': 'true',
  'solution.fails': 'false',
  'solution.tension': 'tension',
  'solution.compression': 'compression',
  'solution.symbolic.keep':
    "For the formula, follow the same working with {variables} kept as {variables:a symbol|symbols}. With this problem's numbers it must give:",
};
