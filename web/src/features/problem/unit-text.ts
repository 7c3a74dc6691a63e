const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A unit as authors type it, `kN*m^2`, as it is printed: `kN·m²`. Students may type either. */
export function unitText(unit: string): string {
  const raise = (power: string) => power.replace('-', '⁻').replace(/\d/g, (digit) => RAISED.charAt(Number(digit)));
  return unit.replace(/(?:\^|\*\*)(-?\d+)(?![.\d])/g, (_, power: string) => raise(power)).replace(/ ?\* ?/g, '·');
}
