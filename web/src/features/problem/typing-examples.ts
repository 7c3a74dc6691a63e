/** What the help shows, by the key of the sentence that it illustrates. Each reads alike in every locale. */
export const EXAMPLES = {
  number: ['1250 N', '1.25 kN', '1.25e3'],
  arithmetic: ['2500 sin(30)', 'sqrt(3^2 + 4^2)', '4*100/(3*pi)'],
  angle: ['22.5', 'pi/8 rad', 'atan(3/4)'],
  symbolic: ['b h^3 / 12', 'W sin(theta)', 'sqrt(b^2 + h^2)'],
};
