import { measure } from './metrics.js';
import { plainText, runsOf } from './runs.js';

describe('runsOf', () => {
  it('sets variables in italics and lowers their subscripts', () => {
    expect(runsOf('$F_{AB}$ = 2 kN')).toEqual([
      { text: 'F', italic: true, script: 0 },
      { text: 'AB', italic: true, script: -1 },
      { text: ' = 2 kN', italic: false, script: 0 },
    ]);
  });

  it.each([
    ['$\\rho=2$', 'ρ = 2'],
    ['$\\pi + 1$', 'π + 1'],
    ['$\\frac{a + b}{2}$', '(a + b)/2'],
    ['$\\frac{1}{2} \\, x$', '(1/2) x'],
    ['$\\sqrt{x / a}$', '√(x / a)'],
    ['$x^{1/3}$', 'x^(1/3)'],
    ['$30^\\circ$', '30°'],
    ['\\$5 or $6', '$5 or $6'],
    ['$a_{{b$', 'a_b'],
  ])('reads %s as %s', (label, words) => {
    expect(plainText(label)).toBe(words);
  });
});

describe('measure', () => {
  const widthOf = (text) => measure(runsOf(text), 1000).width;

  it('allows no less than the widths of Times', () => {
    // In thousandths of an em: digits 500, a space 250, m 778 and W 944.
    expect(widthOf('120 mm')).toBeGreaterThan(3 * 500 + 250 + 2 * 778);
    expect(widthOf('WWW')).toBeGreaterThan(3 * 944);
  });

  it('allows nothing for marks of direction', () => {
    expect(widthOf('\u20667 m\u2069')).toBe(widthOf('7 m'));
  });
});
